"""The version of examsmith. The package metadata is read from here."""

__version__ = "0.4.0"

"""The readers of a problem file, one for each of its parts."""

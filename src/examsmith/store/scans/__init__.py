"""The scanned pages of an issued folder, what was read in their boxes, and what the instructor confirmed."""

"""The lines of a worked key: formulas in symbols and in numbers, conversions, and table readings."""

"""Question banks, from which Moodle or Canvas draws a variant and marks it."""

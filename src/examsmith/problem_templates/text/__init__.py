"""Authors' text in each language, and a student's values as text."""

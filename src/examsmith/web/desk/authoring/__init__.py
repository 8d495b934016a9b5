"""The pages on which problems and exam files are chosen and written."""

"""The pages for marking by hand."""

"""A problem's figures: shipped drawings, image files and plots."""

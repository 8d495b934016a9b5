"""The layouts in which answers arrive: which cell is which answer, whose it is, and when it was sent."""

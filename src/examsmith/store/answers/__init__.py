"""Answers from every source: their common form, those kept from files, and the rule that merges them."""

"""The pages after marking: results, appeals, a corrected key and the term's total."""

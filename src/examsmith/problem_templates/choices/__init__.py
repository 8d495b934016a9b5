"""Steps that are answered by ticking or with a word, and the options that a paper lists."""

"""The kinds of file that can hold a table. Each is read into the rows of `intake.rows`."""

"""A folder of results: the grades, the review and the feedback. Start at `folder.Results`."""

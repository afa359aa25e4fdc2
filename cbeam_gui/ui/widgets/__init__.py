"""General widgets, colours and prompts, which know nothing of the open job."""

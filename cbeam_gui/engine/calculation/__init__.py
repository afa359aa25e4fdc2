"""One beam, from its inputs to its result."""

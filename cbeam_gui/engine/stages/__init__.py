"""The stages of a beam's calculation. Each gives one frozen record."""

"""The open job, its history and the settings. It has no widgets."""

"""The preview of a schedule that is imported or pasted."""

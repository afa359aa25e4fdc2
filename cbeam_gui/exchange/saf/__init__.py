"""Structural Analysis Format workbooks: reading a model, and copying it with new sections."""

"""Carrying a job to and from other programs."""

"""Beams that load one another."""

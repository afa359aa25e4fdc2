"""The formulas and tables of each document that CBeam follows."""

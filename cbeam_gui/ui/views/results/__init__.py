"""The verdict, the drawings, the checks and their working."""

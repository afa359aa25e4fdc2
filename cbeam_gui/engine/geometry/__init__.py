"""A beam's geometry: spans, stud rows and openings, before any rule is applied."""

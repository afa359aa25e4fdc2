from jobs import beam, floor, project  # noqa: F401

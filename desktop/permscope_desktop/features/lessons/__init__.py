"""Lessons: files, marking and the panel. Only `catalogue`, `host` and `records` load at launch."""

"""Lessons as data: reading, marking, and how far a person has come."""

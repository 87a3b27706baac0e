"""The ways to show elements, by the names that the file has for them."""

TERMS, CYCLES, WORDS = NOTATIONS = ("terms", "cycles", "words")
"""A group that has no terms of its own shows cycles in their place."""

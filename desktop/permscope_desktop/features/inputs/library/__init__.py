"""The library of groups."""

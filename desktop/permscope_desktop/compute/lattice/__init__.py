"""Lattices of subgroups laid out for drawing, and the titles of their subgroups."""

"""Sylow subgroups."""

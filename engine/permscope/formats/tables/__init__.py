"""Generators in a table: CSV, TSV and bare rows of numbers."""

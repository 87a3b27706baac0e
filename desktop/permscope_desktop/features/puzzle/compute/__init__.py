"""Positions of a puzzle, and their scrambles and solutions."""

"""The Puzzle tab, the gallery, and the small net beside every tab."""

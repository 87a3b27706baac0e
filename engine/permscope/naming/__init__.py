"""What a group is called, and its number in the catalogue."""

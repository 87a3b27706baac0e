"""What a group is, its main properties, and the maps worth trying."""

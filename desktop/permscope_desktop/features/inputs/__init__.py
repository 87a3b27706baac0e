"""The left column: the generators, the choice of a map, and the explored groups."""

"""The titles of the Map tab's views. Part of the file format (see `codec`)."""

SETS, GRAPHS, TABLES = MAP_STYLES = "Sets", "Cayley graphs", "Cayley tables"
LATTICES, CHAINS = "Lattices", "Bases and chains"
MAP_VIEWS = (*MAP_STYLES, LATTICES, CHAINS)

"""The drawing of a lattice of subgroups."""

"""The classes of subgroups, and their lattice."""

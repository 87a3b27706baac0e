"""The current group beside another: all the homomorphisms, and whether the two are isomorphic."""

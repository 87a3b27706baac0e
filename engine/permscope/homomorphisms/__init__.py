"""All the homomorphisms from one group to another."""

"""The Cayley table and graph of a small group, ready to draw."""

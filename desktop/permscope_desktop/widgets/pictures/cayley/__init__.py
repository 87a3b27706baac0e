"""The Cayley table and graph, drawn."""

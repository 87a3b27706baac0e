"""Where the points, blocks and arrows of the graph go."""

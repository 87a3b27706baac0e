"""The tree of kernels and images, and the links between orbits."""

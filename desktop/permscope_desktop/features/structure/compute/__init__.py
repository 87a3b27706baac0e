"""The tree of kernels and images, and the properties of a whole group."""

"""Groups of matrices: their entries, their actions on vectors, and the classical families."""

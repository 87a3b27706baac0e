"""A folder for each feature. None imports another. `registry` lists the tabs."""

"""What the features' pictures are built on."""

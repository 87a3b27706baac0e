"""What the Map tab shows, worked out without Qt."""

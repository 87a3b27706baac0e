"""What each walk needs, and the words for its steps. See `registry` in the folder above."""

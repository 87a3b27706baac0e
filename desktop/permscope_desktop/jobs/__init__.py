"""The worker pool, and how its workers live beside the window."""

"""What the views of the Elements tab compute; no Qt."""

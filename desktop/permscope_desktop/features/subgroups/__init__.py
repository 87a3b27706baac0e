"""The Subgroups tab."""

"""What the Subgroups tab shows, found on workers."""

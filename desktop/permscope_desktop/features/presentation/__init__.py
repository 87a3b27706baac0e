"""The Presentation tab."""

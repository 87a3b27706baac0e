"""Start-up, and the window around the features. Importing this package loads no Qt."""

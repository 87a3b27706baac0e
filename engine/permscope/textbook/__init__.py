"""Groups as a textbook gives them, each in a faithful action and with its elements in their own terms."""

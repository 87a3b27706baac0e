"""Opening, saving and recovering the work, and the layout that outlasts the window."""

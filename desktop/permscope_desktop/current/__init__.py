"""The results and the selection that several features share, kept in step with the document."""

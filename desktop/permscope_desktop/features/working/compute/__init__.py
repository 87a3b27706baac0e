"""From a walk, which is an algorithm told step by step, to the texts and drawings of its steps."""

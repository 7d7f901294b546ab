"""Start here: the studies as questions, and the way into each."""

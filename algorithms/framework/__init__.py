"""What an algorithm is made of: parameters, the state of a run, and settings."""

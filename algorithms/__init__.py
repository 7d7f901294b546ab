"""The Processing algorithms. Each reads layers, calls the engine and writes the results."""

"""What all the engine stands on: arrays, checks, errors, messages, progress, kernels, threads."""

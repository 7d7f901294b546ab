"""What all the engine stands on: arrays, checks, errors, messages, progress, kernels, threads.

>>> from kariz.engine.runtime.progress import Progress
>>> from kariz.engine.runtime.threads import map_chunks
>>> done = []
>>> map_chunks(lambda part: sum(range(10)[part]), 10, 5, Progress(done.append)), done
([10, 35], [0.5, 1.0])
"""

"""Durations from a table that is built beforehand."""
import sys

import numpy as np
import tables
from serve import load, serve

batch, batches, checked_batches = map(int, sys.argv[2:])
hazards = load("hazards")
table = tables.durations(hazards, float(sys.argv[1]))
rng = np.random.Generator(np.random.SFC64(7))


def work():
    for _ in range(batches):
        table.draw(batch, rng)


def distribution(_):
    years = np.concatenate([table.draw(batch, rng) for _ in range(checked_batches)])
    return np.bincount(years, minlength=len(hazards) + 1).cumsum() / len(years)


serve(work, distribution)

"""Durations under a normal log hazard multiplier, which stands for both β and the frailty, in two ways."""
import sys

import numpy as np
from serve import load, serve

sd = float(sys.argv[2])
batch, batches, checked_batches = map(int, sys.argv[3:])
all_hazards = load("hazards")
hazards = all_hazards[np.isfinite(all_hazards)]
rng = np.random.Generator(np.random.SFC64(7))

nodes, weights = np.polynomial.hermite_e.hermegauss(60)
mixture = 1 - np.exp(-np.outer(hazards, np.exp(sd * nodes))) @ (weights / weights.sum())


def drawn():
    """Draws each multiplier."""
    return hazards.searchsorted(rng.standard_exponential(batch) * np.exp(rng.normal(0, sd, batch)), "right")


def mixed():
    """Integrates the multiplier out beforehand, as Surgecast does."""
    return mixture.searchsorted(rng.random(batch), "right")


sample = dict(drawn=drawn, mixed=mixed)[sys.argv[1]]


def work():
    for _ in range(batches):
        sample()


def distribution(_):
    years = np.concatenate([sample() for _ in range(checked_batches)])
    return np.bincount(years, minlength=len(all_hazards) + 1).cumsum() / len(years)


serve(work, distribution)

"""The plain method, from the fitted model that EngineRows.java exports. A series' draws at a time stay in the cache."""
import itertools
import sys

import numpy as np
from serve import load, serve

horizon, draws, peak_share = int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3])
series = load("series").reshape(-1, 3)
waves = load("waves").reshape(int(series[:, 2].max()) + 1, -1)
ranks = np.ceil(load("levels") * draws - 1e-9)


def excess(wave, rng):
    """Draws durations, and looks up the triangle of each, by year ahead and draw."""
    (age, peak, sd), hazards = wave[:3], wave[3:]
    remaining = hazards.searchsorted(rng.standard_exponential(draws) * np.exp(rng.normal(0, sd, draws)), "right")
    duration = age + np.arange(len(hazards) + 1)
    peak_age = np.maximum(1, np.floor(peak_share * duration + 0.5))
    ages = age + np.arange(1, horizon + 1)[:, None]
    shape = np.where(ages <= peak_age, ages / peak_age, (duration - ages + 1) / (duration - peak_age + 1))
    return (peak * shape * (ages <= duration)).take(remaining, axis=1)


def summarise(table, into):
    """Counting whole numbers is several times faster than np.quantile."""
    for year in table:
        low = year.min()
        counts = np.bincount(year - low)
        values = np.arange(len(counts))
        mean = counts @ values / draws
        sd = np.sqrt(counts @ (values - mean) ** 2 / draws)
        into += [low + mean, *(low + counts.cumsum().searchsorted(ranks)), sd]


def forecast():
    rng = np.random.Generator(np.random.SFC64(7))
    summaries = []
    grand_total = np.zeros((horizon, draws), np.int64)
    for _, members in itertools.groupby(series, key=lambda row: row[0]):
        total = np.zeros_like(grand_total)
        for _, baseline, wave in members:
            # The sum of two Poisson counts is one.
            mean = baseline if wave < 0 else baseline + excess(waves[int(wave)], rng)
            arrivals = rng.poisson(mean, total.shape)
            summarise(arrivals, summaries)
            total += arrivals
        summarise(total, summaries)
        grand_total += total
    summarise(grand_total, summaries)
    return summaries


serve(forecast, lambda summaries: summaries)

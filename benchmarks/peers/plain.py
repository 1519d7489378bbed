"""The plain method, from the fitted model that EngineRows.java exports. A series' draws at a time stay in the cache."""
import functools
import itertools
import sys

import numpy as np
import tables
from serve import load, serve

# For fewer counts of one mean, rng.poisson is faster than building a table.
DRAWS_FOR_TABLE = 1000

horizon, draws, peak_share = int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3])
series = load("series").reshape(-1, 3)
waves = load("waves").reshape(int(series[:, 2].max()) + 1, -1)
ranks = np.ceil(load("levels") * draws - 1e-9).astype(np.intp)
poisson = functools.cache(tables.poisson)


def add_excess(arrivals, wave, rng):
    """Draws durations, and then counts around the triangle of each."""
    (age, peak, sd), hazards = wave[:3], wave[3:]
    remaining = tables.durations(hazards, sd).draw(draws, rng)
    uses = np.bincount(remaining)
    duration = age + np.arange(len(uses))
    peak_age = np.maximum(1, np.floor(peak_share * duration + 0.5))
    ages = age + np.arange(1, horizon + 1)[:, None]
    shape = np.where(ages <= peak_age, ages / peak_age, (duration - ages + 1) / (duration - peak_age + 1))
    means = peak * shape * (ages <= duration)
    live = means.any(axis=0)
    for years in np.flatnonzero(live & (uses >= DRAWS_FOR_TABLE)):
        (common,) = (remaining == years).nonzero()
        for year, mean in zip(arrivals, means[:, years].tolist()):
            if mean > 0:
                year[common] += poisson(mean).draw(len(common), rng)
    (rare,) = (live & (uses < DRAWS_FOR_TABLE)).take(remaining).nonzero()
    for year, counts in zip(arrivals, rng.poisson(means.take(remaining[rare], axis=1))):
        year[rare] += counts


def summarise(table, into):
    """Counting whole numbers is several times faster than np.quantile."""
    lows = table.min(axis=1)
    for low, above in zip(lows.tolist(), table - lows[:, None]):
        counts = np.bincount(above)
        mean = counts @ np.arange(len(counts)) / draws
        into.append((low + mean, low + counts.cumsum().searchsorted(ranks), counts))


def forecast():
    poisson.cache_clear()
    rng = np.random.Generator(np.random.SFC64(7))
    summaries = []
    grand_total = np.zeros((horizon, draws), np.int32)
    for _, members in itertools.groupby(series.tolist(), key=lambda row: row[0]):
        total = np.zeros_like(grand_total)
        for _, baseline, wave in members:
            arrivals = poisson(baseline).draw(total.size, rng).reshape(total.shape)
            if wave >= 0:
                add_excess(arrivals, waves[int(wave)], rng)
            summarise(arrivals, summaries)
            total += arrivals
        summarise(total, summaries)
        grand_total += total
    summarise(grand_total, summaries)
    return summaries


def with_spreads(summaries):
    """Only the check needs standard deviations, so they are not timed."""
    return [
        [mean, *quantiles, np.sqrt(np.cov(np.arange(len(counts)), fweights=counts, ddof=0))]
        for mean, quantiles, counts in summaries
    ]


serve(forecast, with_spreads)

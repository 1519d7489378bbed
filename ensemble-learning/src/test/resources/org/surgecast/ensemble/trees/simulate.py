"""Writes simulated.csv: 2,000 training rows, then 2,000 test rows. Run: python3 simulate.py"""
import numpy as np
import pandas as pd

rng = np.random.default_rng(1)
n = 4000
a, b, c, d = rng.uniform(size=(4, n))
stock = np.where(rng.uniform(size=n) < 0.6, 0, rng.lognormal(2, 1.5, n))
smooth = 10 * np.sin(np.pi * a * b) + 20 * (c - 0.5) ** 2 + np.log1p(stock) + rng.normal(size=n)
flow = np.where(stock > 0, np.log1p(stock * (0.2 + a) * rng.lognormal(0, 0.3, n)), 0)
gappy = np.where(rng.uniform(size=n) < 0.4 * b, np.nan, b)
columns = dict(a=a, b=b, c=c, d=d, stock=stock, gappy=gappy, smooth=smooth, flow=flow)
pd.DataFrame(columns).to_csv("simulated.csv", index=False, float_format="%.3f", na_rep="NaN")

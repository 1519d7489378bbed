"""Writes XGBoost's results on simulated.csv. Run: python3 xgboost_reference.py"""
import numpy as np
import pandas as pd
import xgboost as xgb

data = pd.read_csv("simulated.csv")
train, test = data[:2000], data[2000:]


def fit(x, y, rounds, **settings):
    settings.update(tree_method="hist", base_score=y.mean(), nthread=1)
    return xgb.train(settings, xgb.DMatrix(x, y), rounds)


# With 11 values a feature, both libraries see the same splits.
coarse = np.floor(train[["a", "gappy", "c", "d"]] * 10)
fits = dict(
    defaults=fit(coarse, train.smooth, 20),
    tuned=fit(coarse, train.smooth, 60, eta=0.1, max_depth=4, min_child_weight=10, reg_lambda=5),
)
fitted = pd.DataFrame({name: model.predict(xgb.DMatrix(coarse)) for name, model in fits.items()})
fitted.to_csv("xgboost-fitted.csv", index=False, float_format="%.5f")

names = ["a", "b", "c", "d", "stock"]


def test_error(target, seed):
    model = fit(train[names], train[target], 200, eta=0.05, max_depth=4, subsample=0.7, colsample_bytree=0.8, seed=seed)
    return np.mean((model.predict(xgb.DMatrix(test[names])) - test[target]) ** 2)


errors = {target: [np.mean([test_error(target, seed) for seed in range(5)])] for target in ["smooth", "flow"]}
pd.DataFrame(errors).to_csv("xgboost-errors.csv", index=False, float_format="%.6f")
print("XGBoost", xgb.__version__)

"""XGBoost from its own kind of array, single precision by row, through the matrix that bins without a copy."""
import os
import sys

import numpy as np
import xgboost as xgb
from serve import load, serve

rounds, rate, depth = int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3])
threads = int(os.environ["THREADS"])
y = load("targets")
train = np.ascontiguousarray(load("train").reshape(-1, len(y)).T, np.float32)
test = np.ascontiguousarray(load("test").reshape(train.shape[1], -1).T, np.float32)
settings = dict(tree_method="hist", eta=rate, max_depth=depth, base_score=y.mean(), nthread=threads)

serve(
    lambda: xgb.train(settings, xgb.QuantileDMatrix(train, y, nthread=threads), rounds),
    lambda model: model.inplace_predict(test),
)

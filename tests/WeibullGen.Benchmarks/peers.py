"""Usage: python3 peers.py right|interval FILE. Prints the shape, and the seconds that the fit alone took."""
import sys
import time

import numpy as np
from scipy import optimize, stats

rows = np.genfromtxt(sys.argv[2], delimiter=",", names=True, dtype=None, encoding="utf-8")
life = stats.weibull_min


def cost(point):
    """SciPy before 1.11 has no censored fit, so this minimises the likelihood with fmin, as its fit does."""
    shape, scale = np.exp(point)
    if sys.argv[1] == "interval":
        return -np.log(life.sf(rows["lower"], shape, scale=scale) - life.sf(rows["upper"], shape, scale=scale)).sum()
    return -life.logpdf(failed, shape, scale=scale).sum() - life.logsf(running, shape, scale=scale).sum()


if sys.argv[1] == "right":
    failed, running = rows["time"][rows["status"] == "F"], rows["time"][rows["status"] == "S"]
start = time.perf_counter()
best = optimize.fmin(cost, [0.1, np.log(rows["time" if sys.argv[1] == "right" else "upper"].mean())], xtol=1e-6, disp=False)
print(np.exp(best[0]), time.perf_counter() - start)

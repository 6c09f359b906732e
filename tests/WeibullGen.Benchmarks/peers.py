"""Usage: python3 peers.py right|interval FILE. Prints the shape, and the seconds that the fit alone took."""
import sys
import time

import numpy as np
from scipy import stats

rows = np.genfromtxt(sys.argv[2], delimiter=",", names=True, dtype=None, encoding="utf-8")
if hasattr(stats, "CensoredData"):
    if sys.argv[1] == "right":
        lives = stats.CensoredData.right_censored(rows["time"], rows["status"] == "S")
    else:
        lives = stats.CensoredData.interval_censored(rows["lower"], rows["upper"])
    start = time.perf_counter()
    shape, _, _ = stats.weibull_min.fit(lives, floc=0)
    print(shape, time.perf_counter() - start)

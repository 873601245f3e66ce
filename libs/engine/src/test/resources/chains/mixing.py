"""Prints the figures that MixingTest holds, from the definitions in Vehtari et al. (2021)."""
import numpy as np
from scipy import stats


def chains(count, length, memory, drift):
    state, rows = 1, np.zeros((count, length))
    for c in range(count):
        x = 0
        for t in range(length):
            state = state * 48271 % 2147483647
            x = memory * x + state / 2147483647 - 0.5
            rows[c, t] = np.floor(20 * np.exp(x * (1 + drift * c) + drift * c))
    return rows


def split(x):
    half = x.shape[1] // 2
    return np.vstack([x[:, :half], x[:, -half:]])


def scores(x):
    return stats.norm.ppf((stats.rankdata(x).reshape(x.shape) - 3 / 8) / (x.size + 1 / 4))


def variances(x):
    n, within = x.shape[1], x.var(axis=1, ddof=1).mean()
    return within, within * (n - 1) / n + x.mean(axis=1).var(ddof=1)


def rhat(x):
    within, pooled = variances(x)
    return np.sqrt(pooled / within)


def ess(x):
    n, (within, pooled) = x.shape[1], variances(x)
    centred = x - x.mean(axis=1, keepdims=True)
    rho = 1 - (within - np.mean([np.correlate(c, c, "full")[n - 1:] / n for c in centred], axis=0)) / pooled
    rho[0] = 1
    pairs = rho[0:n - 1:2] + rho[1:n:2]
    last = min([(n - 3) // 2, *np.flatnonzero(pairs <= 0)])
    return x.size / (2 * np.minimum.accumulate(pairs[:last]).sum() - 1 + max(0, rho[2 * last]))


for case in [(4, 1000, 0.5, 0), (2, 2001, 0.9, 0), (3, 500, 0.3, 0.2), (1, 800, -0.3, 0)]:
    x = chains(*case)
    s = split(x)
    print(*case, max(rhat(scores(s)), rhat(scores(abs(s - np.median(s))))), ess(scores(s)),
          min(ess(1.0 * (s <= q)) for q in np.quantile(x, [0.05, 0.95])), x.std(ddof=1) / np.sqrt(ess(s)), sep=", ")

"""Prints the numbers that EffectivenessTest holds. Needs numpy and scipy."""
import numpy as np
from scipy import stats

t = np.arange(30)
share = 100 * (900 * np.sin(1.3 * t) + 20 * t) / (100_000 + 2_000 * t)
lagged = np.roll(share, 1)
effect = np.where(t < 14, share + 0.5 * lagged, 3 * share + 2 * lagged - 1) + np.cos(2.9 * t * t)
used = t >= 5
early = t < 14
X = np.column_stack([share, lagged, t * 0 + 1, early * share, early * lagged, early])[used]
beta, squares, *_ = np.linalg.lstsq(X, effect[used], rcond=None)
freedom = used.sum() - 6
covariance = squares[0] / freedom * np.linalg.inv(X.T @ X)
errors = np.sqrt(np.diag(covariance))
print("coefficients", beta.round(10).tolist())
print("errors", errors.round(10).tolist())
print("p", (2 * stats.t.sf(abs(beta / errors), freedom)).round(10).tolist())
print("r2", round(1 - squares[0] / effect[used].var() / used.sum(), 10))
for name, rows in ("all", used), ("early", used & early), ("late", ~early):
    print("correlation", name, round(np.corrcoef(effect[rows], (share + lagged)[rows])[0, 1], 10))
weights = np.array([1, 1, 0, 1, 1, 0])
print("early total", round(weights @ beta, 10), round(np.sqrt(weights @ covariance @ weights), 10))

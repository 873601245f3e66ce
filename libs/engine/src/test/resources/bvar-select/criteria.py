"""Prints the numbers that CriteriaTest holds. Run it as: python3 criteria.py"""
import numpy as np
from scipy.stats import chi2

T, N, MOST = 60, 3, 4
state, y = 1, np.zeros((T + 2, N))
for t in range(2, T + 2):
    for i in range(N):
        state = state * 48271 % 2147483647
        y[t, i] = 1 + 0.5 * y[t - 1, i] - 0.4 * y[t - 2, (i + 1) % N] + 4 * (state / 2147483647 - 0.5)
        y[t, i] += 0.5 * y[t, 0] if i else 0
y = y[2:]

for full in (False, True):
    scale = np.ones(T)
    if full:
        scale[40:42] = 3, 2
    late = np.arange(T) >= 32
    constants = np.c_[~late, late] if full else np.ones((T, 1))
    n, before = T - MOST, None
    for p in range(MOST + 1):
        x = np.hstack([constants[MOST:]] + [y[MOST - l : T - l] for l in range(1, p + 1)]) / scale[MOST:, None]
        z = y[MOST:] / scale[MOST:, None]
        e = z - x @ np.linalg.lstsq(x, z, rcond=None)[0]
        m, det = x.shape[1], np.linalg.det(e.T @ e / n)
        ll = -n / 2 * (N * (1 + np.log(2 * np.pi)) + np.log(det)) - N * np.log(scale).sum()
        lr = (n - m) * np.log(before / det) if p else np.nan
        penalties = np.array([2, np.log(n), 2 * np.log(np.log(n))]) * N * m / n
        row = [ll, lr, chi2.sf(lr, N * N), det * ((n + m) / (n - m)) ** N, *(penalties - 2 * ll / n)]
        print(str(full).lower(), p, *("" if np.isnan(v) else f"{v:.9f}" for v in row), sep=",")
        before = det

a, b = (y - y.mean(0))[:, :2].T
print(np.round(np.correlate(a, b, "full")[T - 3 : T + 2] / np.sqrt(a @ a * (b @ b)), 9).tolist(), "lead 2 to lag 2")

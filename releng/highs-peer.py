"""The benchmark's peer: the textbook program with zero injections, on HiGHS. Needs SciPy.

highs-peer.py CASE.m [SECONDS binary|continuous] prints the best value and the bound.
"""

import re
import sys

import numpy as np
from scipy import optimize, sparse

with open(sys.argv[1], encoding="utf-8") as file:
    text = re.sub(r"%.*", "", file.read())


def table(name):
    body = re.search(rf"mpc\.{name}\s*=\s*\[(.*?)\]", text, re.S).group(1)
    return np.array([row.split() for row in body.split(";") if row.strip()], dtype=float)


bus, gen, branch = table("bus"), table("gen"), table("branch")
index = {label: i for i, label in enumerate(bus[:, 0])}
ends = np.array([[index[a], index[b]] for a, b in branch[branch[:, 10] > 0, :2]])
n = len(bus)
lines = sparse.coo_matrix((np.ones(len(ends)), ends.T), shape=(n, n))
reach = ((lines + lines.T + sparse.eye(n)) > 0).astype(float).tocsr()
zero = (bus[:, 2] == 0) & (bus[:, 3] == 0) & ~np.isin(bus[:, 0], gen[gen[:, 7] > 0, 0])
injection, served = reach[zero].nonzero()
pairs = np.arange(len(served))
serves = sparse.coo_matrix((np.ones(len(pairs)), (served, pairs)), shape=(n, len(pairs)))
once = sparse.coo_matrix((np.ones(len(pairs)), (injection, n + pairs)))
result = optimize.milp(
    np.r_[np.ones(n), np.zeros(len(pairs))],
    constraints=[
        optimize.LinearConstraint(sparse.hstack([reach, serves]), lb=1),
        optimize.LinearConstraint(once, lb=1, ub=1),
    ],
    integrality=np.r_[np.ones(n), np.full(len(pairs), "continuous" not in sys.argv[3:])],
    bounds=optimize.Bounds(0, 1),
    options={"mip_rel_gap": 0, "time_limit": float(sys.argv[2]) if sys.argv[2:] else np.inf},
)
print(*(("Infinity", 0) if result.x is None else (round(result.fun), int(max(0, np.ceil(result.mip_dual_bound - 1e-6))))))

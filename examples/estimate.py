"""Estimates the state of a small MATPOWER case with power-grid-model, from a plan's measurements.

    python estimate.py CASE.m FOLDER/measurements.csv

A power flow stands in for the field, and each quantity of the table is read off it without noise.
Each generator holds its set point at the angle of the case, since power-grid-model has no PV bus.
"""

import cmath
import csv
import itertools
import math
import re
import sys

from power_grid_model import MeasuredTerminalType, PowerGridModel, initialize_array
from power_grid_model.errors import SparseMatrixError

ids = itertools.count()


def matrix(case, name):
    rows = re.search(rf"mpc\.{name}\s*=\s*\[(.*?)\]", case, re.S).group(1).split(";")
    return [[float(cell) for cell in row.split()] for row in rows if row.strip()]


def add(grid, component, **values):
    grid.setdefault(component, []).append(dict(values, id=next(ids)))
    return grid[component][-1]["id"]


def model(grid):
    arrays = {}
    for component, rows in grid.items():
        arrays[component] = initialize_array("input", component, len(rows))
        for i, row in enumerate(rows):
            for key, value in row.items():
                arrays[component][key][i] = value
    return PowerGridModel(arrays)


def read_grid(path, passive):
    """Returns the grid, and its ids under the names that measurements.csv uses."""
    with open(path, encoding="utf-8") as file:
        case = re.sub(r"%.*", "", file.read())
    base = 1e6 * float(re.search(r"mpc\.baseMVA\s*=\s*([\d.]+)", case).group(1))
    set_points = {row[0]: row[5] for row in matrix(case, "gen") if row[7] > 0}
    grid, named, volts = {}, {}, {}
    for bus, _, p, q, g, b, _, _, angle, kv, *_ in matrix(case, "bus"):
        volts[bus] = 1e3 * (kv or 1)
        node = named[str(int(bus))] = add(grid, "node", u_rated=volts[bus])
        if bus in set_points:
            add(grid, "source", node=node, status=1, u_ref=set_points[bus], u_ref_angle=math.radians(angle), sk=1e14)
        if g or b:
            siemens = 1e6 / volts[bus] ** 2
            add(grid, "shunt", node=node, status=1, g1=g * siemens, b1=b * siemens)
        # The estimator takes every bus without a load for a zero injection.
        if str(int(bus)) not in passive:
            add(grid, "sym_load", node=node, status=1, type=0, p_specified=1e6 * p, q_specified=1e6 * q)
    for number, (start, end, r, x, b, _, _, _, ratio, shift, live, *_) in enumerate(matrix(case, "branch"), 1):
        ohms = volts[end] ** 2 / base
        named[f"branch {number}"] = add(
            grid, "generic_branch", from_node=named[str(int(start))], to_node=named[str(int(end))],
            from_status=live, to_status=live, r1=r * ohms, x1=x * ohms, g1=0, b1=b / ohms,
            k=ratio or 1, theta=math.radians(shift), sn=base)
    return grid, named


def add_sensor(grid, row, target, truth):
    kind, sigma = row["kind"], float(row["sigma"])
    if kind in ("voltage-phasor", "voltage"):
        add(grid, "sym_voltage_sensor", measured_object=target, u_measured=truth["u"],
            u_sigma=sigma * truth["u"] / truth["u_pu"],
            u_angle_measured=truth["u_angle"] if kind == "voltage-phasor" else math.nan)
    elif kind != "zero-injection":
        # A current goes in as P and Q, which its own voltage phasor turns back into a current.
        end = "_" + row["end"] if row["end"] else ""
        add(grid, "sym_power_sensor", measured_object=target,
            measured_terminal_type=MeasuredTerminalType["branch" + end if end else "node"],
            p_measured=truth["p" + end], q_measured=truth["q" + end],
            power_sigma=sigma * 1e6 * float(row["mva"]))


def estimated(grid, measured):
    try:
        return model(grid).calculate_state_estimation(max_iterations=100)
    except SparseMatrixError:
        # Its solver does not pivot, and so stalls at a bus that only its neighbours' injections give.
        print("each bus without a measurement gets a guess of 1 p.u., with a standard deviation of 10 p.u.")
        for node in (node for node in grid["node"] if node["id"] not in measured):
            add(grid, "sym_voltage_sensor", measured_object=node["id"], u_measured=node["u_rated"],
                u_sigma=10 * node["u_rated"], u_angle_measured=0)
        return model(grid).calculate_state_estimation(max_iterations=100)


def main(case, measurements):
    with open(measurements, encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    grid, named = read_grid(case, {row["bus"] for row in rows if row["kind"] == "zero-injection"})
    flow = model(grid).calculate_power_flow()
    truth = {each["id"]: each for component in ("node", "generic_branch") for each in flow[component]}
    for row in rows:
        target = named[row["element"] or row["bus"]]
        add_sensor(grid, row, target, truth[target])
    estimate = estimated(grid, {named[row["bus"]] for row in rows})
    error = max(
        abs(cmath.rect(found["u_pu"], found["u_angle"]) - cmath.rect(true["u_pu"], true["u_angle"]))
        for found, true in zip(estimate["node"], flow["node"]))
    print(f"{len(rows)} quantities give {len(flow['node'])} voltages, within {error:.0e} p.u. of the power flow")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])

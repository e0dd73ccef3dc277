#!/usr/bin/python3
"""Power-basis coefficients, as differences of control points at 120 digits (needs python3-mpmath).

    ./powers.py > powers.json
"""
import json

from generate import cases, control_points, to_power
from mpmath import cos, expj, mpf, radians


def coefficients(case):
    if case["method"] != "rational":
        return to_power(control_points(case)), [1]
    half = radians(mpf(case["alpha"])) / case["segments"] / 2
    return to_power([1, expj(half), expj(2 * half)]), to_power([1, cos(half), 1])


def measure(case):
    numerator, denominator = coefficients(case)
    return {"options": case,
            "numerator": [[float(z.real), float(z.imag)] for z in numerator],
            "denominator": [float(w) for w in denominator]}


if __name__ == "__main__":
    arcs = [("0.001", 1024), ("0.0192", 1), ("80", 1), ("360", 4), ("179", 1)]
    handles = [("0.001", 1, "5.8e-6"), ("1", 1, "1e-20"), ("1", 1, "-1e6"), ("90", 1, "1e-20"),
               ("179", 1, "1e6"), ("359.5", 1, "0.001")]
    chosen = list(cases(arcs + [("260", 1)], [("0.0192", 1), ("150", 1)], handles))
    chosen += [{"method": "rational", "alpha": alpha, "segments": n} for alpha, n in arcs]
    print("[\n" + ",\n".join(json.dumps(measure(case)) for case in chosen) + "\n]")

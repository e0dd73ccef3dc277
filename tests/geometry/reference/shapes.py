#!/usr/bin/python3
"""Prints the rows of the two tables in src/geometry/least-shape.c (needs python3-mpmath)."""
from generate import CONTACT, at, shape, sign_changes

for ends in ("tangent", "curvature"):
    print(ends)
    for degree in range(CONTACT[ends] + 1, 10):
        q = shape(degree, CONTACT[ends])
        zeros = sorted(float(1 - u * u) for u in sign_changes(lambda u: at(q, u)))
        print(f"    [{degree}] = {{{', '.join(map(repr, zeros))}}},")

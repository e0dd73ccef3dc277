/* A chain is a longest run of a subpath's curves that turn one way, with no kink between them. */
#pragma once

#include "geometry/curve/subpath.h"

/* How far its control polygon turns, in radians and to the left. It is a little off for wide
 * turns. */
double segment_turn(const Bezier *segment);

/* False for a line, also if that is written as a curve. */
bool segment_is_curved(const Bezier *segment);

/* Where the first chain starts; −1 for a closed subpath that is one chain all round. */
int chain_first_break(const Subpath *subpath);

/* The chain from `first`, up to `end` at most. One of a single segment may be a line. */
SubpathRun chain_from(const Subpath *subpath, int first, int end);

/* Whether no chain goes on beyond either end of the run. */
bool chain_is_whole(const Subpath *subpath, SubpathRun run);

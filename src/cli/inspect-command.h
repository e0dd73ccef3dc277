/* The subcommand that lists the arcs of drawings. */
#pragma once

#include "cli/options.h"

/* A file that cannot be read is reported, and the others are still inspected; `status` then tells
 * of that, and otherwise of an arc outside the tolerance. */
bool command_inspect(const Request *request, int *status, GError **error);

/* The command line. */
#pragma once

#include "lecture/launch.h"

/* Shows the window, and returns the exit status. */
typedef int (*WindowRunner)(const Launch *launch);

/* Runs a subcommand, or else the window. `arguments` is NULL-terminated and lacks the program's
 * name. Returns the exit status. */
int cli_run(char *const *arguments, WindowRunner run_window);

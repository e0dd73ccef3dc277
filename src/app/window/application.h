/* The way into the window. */
#pragma once

#include "lecture/launch.h"

/* Runs until the window closes, and returns the exit status. */
int application_run(const Launch *launch);

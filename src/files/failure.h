/* How a failure to read or write is told. */
#pragma once

#include <gio/gio.h>

/* The system's own reason, without the file's name that GIO puts before it. */
const char *failure_reason(const GError *cause);

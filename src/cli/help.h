/* The text of --help. */
#pragma once

#include "cli/options.h"

/* The caller frees it. */
char *help_text(CommandId command);

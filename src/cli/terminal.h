/* Standard output and standard error. Both are UTF-8 in every locale: g_print would turn φ into a
 * question mark under LANG=C. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Prints the result, and frees it. NULL, from a function that has set the error, gives false. */
bool terminal_print(char *text, GError **error);

void terminal_tell(const char *message);
void terminal_warn(const char *message);
void terminal_fail(const char *message);

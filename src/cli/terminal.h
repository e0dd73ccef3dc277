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

/* A counter that shows on a terminal once the work has taken a while. */
typedef struct {
    gint64 started;
    bool shown;
} PageCounter;

PageCounter page_counter_start(void);

/* The `report` of a Progress whose data is a PageCounter. */
void page_counter_update(int pages_done, int pages, void *data);

void page_counter_end(const PageCounter *counter);

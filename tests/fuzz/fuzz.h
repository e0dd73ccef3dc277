/* What the fuzz targets share. */
#pragma once

#include <glib.h>
#include <stdint.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Whatever the input, a message is one short line of UTF-8. */
static inline void check_message(const char *message)
{
    g_assert_true(g_utf8_validate(message, -1, NULL));
    g_assert_cmpint(g_utf8_strlen(message, -1), <, 500);
    for (const char *c = message; *c; c = g_utf8_next_char(c))
        g_assert_false(g_unichar_iscntrl(g_utf8_get_char(c)));
}

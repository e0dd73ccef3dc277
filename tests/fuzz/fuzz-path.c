/* Reads the input as path data. */
#include "drawing-checks.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = size > 0 ? g_strndup((const char *)data, size) : g_strdup("");
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = path_data_read(text, &error);
    check_drawing(drawing, error, size);
    return 0;
}

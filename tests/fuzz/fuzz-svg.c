/* Reads the input as a drawing's file with no extension, which may hold SVG in any wrapping. */
#include "drawing-checks.h"
#include "import/drawing-load.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = drawing_from_bytes(bytes, "drawing", NULL, &error);
    check_drawing(drawing, error, size);
    return 0;
}

/* Reads the input as an SVG file. */
#include "drawing-checks.h"
#include "import/svg.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = svg_read(bytes, NULL, &error);
    check_drawing(drawing, error, size);
    return 0;
}

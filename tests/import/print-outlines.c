/* For build-aux/compare-outlines: prints an SVG file's outlines as one line of path data, and then
 * its notes, one a line. */
#include <stdio.h>

#include "import/drawing-load.h"

int main(int argc, char **argv)
{
    if (argc != 2) {
        g_printerr("Usage: print-outlines FILE\n");
        return 2;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = drawing_load(argv[1], NULL, &error);
    if (drawing == NULL) {
        (void)fprintf(stderr, "%s\n", error->message);
        return 1;
    }
    puts(drawing_data(drawing));
    for (guint i = 0; i < drawing->notes->len; i++)
        puts(drawing->notes->pdata[i]);
    return 0;
}

#include "text/columns.h"

enum { GAP = 2 };

int columns_width(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar c = g_utf8_get_char(text);
        if (!g_unichar_iszerowidth(c))
            width += g_unichar_iswide(c) ? 2 : 1;
    }
    return width;
}

/* A row's last cell is never padded, so it does not widen its column. */
static void widen(GArray *widths, const char *line)
{
    g_auto(GStrv) row = g_strsplit(line, "\t", -1);
    for (guint i = 0; row[i] && row[i + 1]; i++) {
        if (i == widths->len)
            g_array_set_size(widths, i + 1);
        int *width = &g_array_index(widths, int, i);
        *width = MAX(*width, columns_width(row[i]));
    }
}

static void append_row(GString *text, const GArray *widths, const char *line)
{
    g_auto(GStrv) row = g_strsplit(line, "\t", -1);
    int owed = 0;
    for (guint i = 0; row[i]; i++) {
        if (*row[i]) {
            g_string_append_printf(text, "%*s%s", owed, "", row[i]);
            owed = 0;
        }
        if (row[i + 1])
            owed += g_array_index(widths, int, i) - columns_width(row[i]) + GAP;
    }
}

char *columns_align(const char *cells)
{
    g_auto(GStrv) lines = g_strsplit(cells, "\n", -1);
    g_autoptr(GArray) widths = g_array_new(FALSE, TRUE, sizeof(int));
    for (char **line = lines; *line; line++)
        widen(widths, *line);

    GString *text = g_string_new(NULL);
    for (char **line = lines; *line; line++) {
        append_row(text, widths, *line);
        if (line[1])
            g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

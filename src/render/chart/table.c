#include "render/chart/table.h"

#include <glib/gi18n.h>
#include <string.h>

#include "render/canvas/typeset.h"

/* In ems of the table's own type. */
static const double least_gap = 0.8;
static const double padding = 0.4;
static const double least_pitch = 1.25; /* of the rows, at the least type */
static const double least_name = 8;     /* what the first column keeps before another goes */

void table_set(Table *table, int row, int column, const char *text)
{
    char *cell = table->cells[row][column].text;
    const char *end;
    g_strlcpy(cell, text, sizeof table->cells[row][column].text);
    if (!g_utf8_validate(cell, -1, &end))
        cell[end - cell] = '\0';
    table->rows = MAX(table->rows, row + 1);
    table->columns = MAX(table->columns, column + 1);
}

Rect table_box(const Theme *theme, Rect area)
{
    const double em = theme->em;
    return (Rect){area.left + 0.7 * em, area.top + 2 * em, area.right - 0.7 * em,
                  area.bottom - 0.4 * em};
}

static double row_height(const Theme *theme, Rect box, int rows)
{
    return fmax(0.1, fmin(rect_height(box) / rows, 2.6 * theme->em));
}

int table_row_at(const Theme *theme, Rect box, int rows, double y)
{
    const double row = floor((y - box.top) / row_height(theme, box, rows));
    return row >= 0 && row < rows ? (int)row : -1;
}

/* The rows under the head that are shown. */
typedef struct {
    int first;
    int count;
    int lines;   /* into which the box is divided, with the head's */
    bool footed; /* the last line tells of more rows */
} RowPage;

/* Whole pages, so that the rows stay under the pointer as the mark moves among them. */
static RowPage page_of_rows(const Theme *theme, Rect box, int rows, int head_rows, int marked_row)
{
    const int body = rows - head_rows;
    const double pitch = least_pitch * theme->least_type;
    if (pitch == 0 || rows * pitch <= rect_height(box) || body < 1)
        return (RowPage){head_rows, body, rows, false};
    const int room = (int)(rect_height(box) / pitch) - head_rows;
    if (room < 1)
        return (RowPage){head_rows, 0, 0, false};
    const bool footed = room > 1;
    const int pages = (body + room - footed - 1) / (room - footed);
    const int length = (body + pages - 1) / pages;
    const int first = head_rows + MAX(0, marked_row - head_rows) / length * length;
    return (RowPage){first, MIN(length, rows - first), head_rows + length + footed, footed};
}

int table_pick(const Press *press, int rows, int head_rows, int marked_row)
{
    const Rect box = table_box(press->theme, press->area);
    const RowPage page = page_of_rows(press->theme, box, rows, head_rows, marked_row);
    const int line =
        page.count > 0 ? table_row_at(press->theme, box, page.lines, press->point.y) : -1;
    if (line >= head_rows && line < head_rows + page.count)
        return page.first + line - head_rows;
    /* A drag that stayed on the last line would turn the pages without end. */
    if (!page.footed || line != page.lines - 1 || point_length(press->dragged) > 0)
        return -1;
    return page.first + page.count < rows ? page.first + page.count : head_rows;
}

static Font cell_font(const Theme *theme, const Table *table, int row, int column, double size)
{
    const bool faint = row < table->head_rows || table->faint[row][column];
    return (Font){faint ? theme->dim : theme->ink, size,
                  row < table->head_rows || (row == table->marked_row && column == 0)};
}

/* A cell's text is set in two parts if it ends in a power of ten. The exponent has a style of its
 * own, which would double Pango's work, and seldom changes from one frame to the next. */
typedef struct {
    Cell front;
    const char *exponent; /* may be empty */
} Parts;

static Parts parts_of(const Cell *cell)
{
    const char *power = strstr(cell->text, "×10");
    const size_t length = power != NULL ? power - cell->text + strlen("×10") : strlen(cell->text);
    Parts parts = {*cell, cell->text + length};
    parts.front.text[length] = '\0';
    return parts;
}

static double cell_width(const Theme *theme, const Table *table, int row, int column, double size)
{
    const Font font = cell_font(theme, table, row, column, size);
    const Parts parts = parts_of(&table->cells[row][column]);
    return typeset_width(theme, font, parts.front.text) +
           typeset_width(theme, font, parts.exponent);
}

static void draw_cell(Canvas *canvas, const Cell *cell, Font font, Point start)
{
    const Parts parts = parts_of(cell);
    start.x += canvas_text(canvas, start, ALIGN_LEFT, font, parts.front.text);
    canvas_text(canvas, start, ALIGN_LEFT, font, parts.exponent);
}

/* With only the longest text of each column set, which is nearly always its widest. */
static double estimate(const Theme *theme, const Table *table, double size)
{
    double sum = 0;
    for (int column = 0; column < table->columns; column++) {
        int longest = 0;
        for (int row = 1; row < table->rows; row++)
            if (g_utf8_strlen(table->cells[row][column].text, -1) >
                g_utf8_strlen(table->cells[longest][column].text, -1))
                longest = row;
        sum += cell_width(theme, table, longest, column, size);
    }
    return sum;
}

/* Fills in each column's width, and returns their sum. */
static double measure(const Theme *theme, const Table *table, double size, double *widths)
{
    double sum = 0;
    for (int column = 0; column < table->columns; column++) {
        widths[column] = 0;
        for (int row = 0; row < table->rows; row++)
            widths[column] = fmax(widths[column], cell_width(theme, table, row, column, size));
        sum += widths[column];
    }
    return sum;
}

/* How the columns share the width. */
typedef struct {
    double size; /* of the type */
    double widths[TABLE_MAX_COLUMNS];
    bool hidden[TABLE_MAX_COLUMNS];
    bool cut; /* the first column is narrower than its texts */
} Columns;

static int shown_count(const Table *table, const Columns *columns)
{
    int count = 0;
    for (int column = 0; column < table->columns; column++)
        count += !columns->hidden[column];
    return count;
}

/* What is left of the box's width when the gaps are at their least. */
static double slack_of(const Table *table, const Columns *columns, Rect box)
{
    double slack = rect_width(box) -
                   (least_gap * (shown_count(table, columns) - 1) + 2 * padding) * columns->size;
    for (int column = 0; column < table->columns; column++)
        slack -= columns->hidden[column] ? 0 : columns->widths[column];
    return slack;
}

static void leave_out_columns(const Table *table, Columns *columns, Rect box)
{
    if (slack_of(table, columns, box) >= 0)
        return;
    memcpy(columns->hidden, table->spare, sizeof columns->hidden);
    for (int column = table->columns - 1; column > 0; column--) {
        /* Names without any figure say little, so for the last of those they give up more. */
        const double kept = (column > 1 ? least_name : least_name / 2) * columns->size;
        if (slack_of(table, columns, box) + fmax(0, columns->widths[0] - kept) >= 0)
            break;
        columns->hidden[column] = true;
    }
    const double slack = slack_of(table, columns, box);
    columns->cut = slack < 0;
    columns->widths[0] += fmin(0, slack);
}

static Columns columns_of(const Theme *theme, const Table *table, Rect box, double height)
{
    const double gaps = least_gap * (table->columns - 1) + 2 * padding;
    const double ems = table->large ? 2 : theme->em * 2 < height ? 1.1 : 1;
    double size = fmin(ems * theme->em, height / 1.2);
    /* Setting every cell once is the greater part of the work, so the size is guessed first. */
    size *= CLAMP(0.98 * rect_width(box) / (estimate(theme, table, size) + gaps * size), 0.3, 1);
    Columns columns = {.size = fmax(size, theme->least_type)};
    double needed = measure(theme, table, columns.size, columns.widths) + gaps * columns.size;
    for (int i = 0; i < 8 && needed > rect_width(box) && columns.size > theme->least_type; i++) {
        columns.size =
            fmax(columns.size * CLAMP(rect_width(box) / needed, 0.3, 0.97), theme->least_type);
        needed = measure(theme, table, columns.size, columns.widths) + gaps * columns.size;
    }
    if (theme->least_type > 0)
        leave_out_columns(table, &columns, box);
    return columns;
}

static void draw_row(Canvas *canvas, const Table *table, const Columns *columns, int row, Rect band)
{
    const Theme *theme = canvas->theme;
    const double size = columns->size;
    const double gap =
        least_gap * size + slack_of(table, columns, band) / MAX(1, shown_count(table, columns) - 1);
    Point at = {band.left + padding * size, rect_centre(band).y};
    for (int column = 0; column < table->columns; column++) {
        if (columns->hidden[column])
            continue;
        const Cell *cell = &table->cells[row][column];
        const Font font = cell_font(theme, table, row, column, size);
        const double width = columns->widths[column];
        const double indent = column == 0 ? 0 : width - cell_width(theme, table, row, column, size);
        if (column == 0 && columns->cut)
            canvas_text(canvas, at, ALIGN_LEFT, font,
                        label_fit(theme, font, cell->text, width).text.text);
        else
            draw_cell(canvas, cell, font, (Point){at.x + indent, at.y});
        at.x += width + gap;
    }
}

static void draw_band(Canvas *canvas, const Table *table, int row, int line, Rect band)
{
    const Theme *theme = canvas->theme;
    if (row == table->marked_row && row > 0)
        canvas_rect(canvas, band, theme_tint(theme, theme->curve));
    else if (line >= table->head_rows && (line - table->head_rows) % 2 == 1)
        canvas_rect(canvas, band, theme_fade(theme, theme->grid, 0.4));
    if (line == table->head_rows)
        canvas_rule(canvas, (Point){band.left, band.top}, (Point){band.right, band.top},
                    theme_pen(theme, theme->truth, 0.8));
}

static void draw_foot(Canvas *canvas, int hidden_rows, double size, Rect band)
{
    /* Translators: under a table that has no room for all its rows. */
    const Phrase more = phrase(ngettext("%d more row…", "%d more rows…", hidden_rows), hidden_rows);
    label_try(canvas, (Point){band.left + padding * size, rect_centre(band).y}, ALIGN_LEFT,
              (Font){canvas->theme->curve, size, false}, more.text);
}

static Rect band_of(Rect box, double height, int line)
{
    return (Rect){box.left, box.top + line * height, box.right, box.top + (line + 1) * height};
}

static void draw_cells(Canvas *canvas, const Table *table, Rect box)
{
    const Theme *theme = canvas->theme;
    const RowPage page = page_of_rows(theme, box, table->rows, table->head_rows, table->marked_row);
    if (page.lines == 0)
        return;
    const double height = table->large ? fmax(0.1, rect_height(box) / page.lines)
                                       : row_height(theme, box, page.lines);
    const Columns columns = columns_of(theme, table, box, height);
    for (int line = 0; line < table->head_rows + page.count; line++) {
        const int row = line < table->head_rows ? line : page.first + line - table->head_rows;
        draw_band(canvas, table, row, line, band_of(box, height, line));
        draw_row(canvas, table, &columns, row, band_of(box, height, line));
    }
    if (page.footed)
        draw_foot(canvas, table->rows - table->head_rows - page.count, columns.size,
                  band_of(box, height, page.lines - 1));
}

void table_draw_panel(Canvas *canvas, const Table *table, Heading heading)
{
    chart_heading(canvas, canvas->area.left + 1.1 * canvas->theme->em, heading);
    draw_cells(canvas, table, table_box(canvas->theme, canvas->area));
}

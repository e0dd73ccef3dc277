/* Rows of text, set as large as their panel allows. Where that would be under the theme's least
 * type, columns are left out, and the rows come a page at a time. */
#pragma once

#include "render/chart/chart.h"
#include "render/chart/press.h"

enum { TABLE_MAX_ROWS = 21, TABLE_MAX_COLUMNS = 10 };

typedef struct {
    char text[112];
} Cell;

/* The first column is set to the left, and the others to the right. */
typedef struct {
    int rows;
    int columns;
    int head_rows;
    int marked_row;                /* 0 for none */
    bool large;                    /* few cells, which are set as large as there is room for */
    bool spare[TABLE_MAX_COLUMNS]; /* the first columns to be left out; then the last ones go */
    Cell cells[TABLE_MAX_ROWS][TABLE_MAX_COLUMNS];
    bool faint[TABLE_MAX_ROWS][TABLE_MAX_COLUMNS];
} Table;

void table_set(Table *table, int row, int column, const char *text);

/* The part of a panel that is left for a table under its heading. */
Rect table_box(const Theme *theme, Rect area);

/* Fills the panel. */
void table_draw_panel(Canvas *canvas, const Table *table, Heading heading);

/* The row at a height, in a table of so many rows that are all shown; −1 outside it. */
int table_row_at(const Theme *theme, Rect box, int rows, double y);

/* The row that a press on a panel picks, or −1. The line that tells of more rows picks the first
 * of the next page. */
int table_pick(const Press *press, int rows, int head_rows, int marked_row);

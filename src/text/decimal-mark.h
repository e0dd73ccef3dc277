/* The locale's decimal mark. */
#pragma once

typedef struct {
    char text[8];
} DecimalMark;

DecimalMark decimal_mark(void);

/* Colours, type sizes and line widths. */
#pragma once

typedef enum { PALETTE_LIGHT, PALETTE_DARK, PALETTE_PRINT } Palette;

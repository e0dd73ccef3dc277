/* Colours, type sizes and line widths. */
#pragma once

#include <stdbool.h>

#include "scene/scene.h"

typedef enum { PALETTE_LIGHT, PALETTE_DARK, PALETTE_PRINT } Palette;

/* 0xRRGGBB. Nothing is translucent: a tint is a colour mixed with the paper. */
typedef guint32 Colour;

typedef enum { DASH_NONE, DASH_LONG, DASH_SHORT, DASH_DOTS } Dash;

typedef struct {
    Colour colour;
    double width;
    Dash dash;
} Pen;

typedef struct {
    Colour colour;
    double size;
    bool bold;
} Font;

/* What the viewer asks for. */
typedef struct {
    Palette palette;
    bool high_contrast;
    bool presenting;
    bool interactive;  /* there is a pointer for hints to speak of */
    double text_scale; /* 1 is the system's usual size */
    double density;    /* device pixels to a unit; 0 on a vector surface */
} Looks;

typedef struct {
    double em;   /* the size of body type, and the measure of all spacing */
    double line; /* the width of a thin line */
    double density;
    bool interactive;

    Colour paper;
    Colour ink;
    Colour dim;
    Colour grid;
    Colour truth; /* the true circle, and each plot's baseline */
    Colour curve;
    Colour outside;
    Colour inside;
    Colour construction;
    Colour compared[SCENE_MAX_COMPARED];
    double tint; /* the share of a colour in its fills */

    Font title;
    Font body;
    Font small;
} Theme;

/* For a whole figure of this size. */
Theme theme_new(const Looks *looks, double width, double height);

/* `share` of the colour, and the rest paper. */
Colour theme_fade(const Theme *theme, Colour colour, double share);
Colour theme_tint(const Theme *theme, Colour colour);

Pen theme_pen(const Theme *theme, Colour colour, double lines);

/* Compared methods differ in dash as well as in colour. */
Pen theme_compared_pen(const Theme *theme, int index);

static inline Font font_coloured(Font font, Colour colour)
{
    font.colour = colour;
    return font;
}

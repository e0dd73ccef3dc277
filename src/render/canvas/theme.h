/* Colours, type sizes and line widths. */
#pragma once

#include <stdbool.h>

#include "scene/scene.h"

typedef enum { PALETTE_LIGHT, PALETTE_DARK, PALETTE_PRINT } Palette;

/* 0xTTRRGGBB, where TT is the transparency: 0xRRGGBB is opaque. */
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
} Appearance;

typedef struct {
    double em;         /* the size of body type, and the measure of all spacing */
    double least_type; /* no text is smaller; 0 in an export, which keeps its proportions */
    double line;       /* the width of a thin line */
    double density;
    bool interactive;
    bool lone_plot; /* the page has room for only one of its panels, which speaks for the others */

    Colour paper;
    Colour ink;
    Colour dim;
    Colour grid;
    Colour truth; /* the true circle, and each plot's baseline */
    Colour curve;
    Colour outside;
    Colour inside;
    Colour construction;
    Colour spotlight; /* translucent, as a highlighter is */
    Colour compared[SCENE_MAX_COMPARED];
    double tint; /* the opacity of fills */

    Font title;
    Font body;
    Font small;
} Theme;

/* For a whole figure of this size. */
Theme theme_new(const Appearance *appearance, double width, double height);

/* With body type of this size, and no text under the least. */
Theme theme_sized(const Appearance *appearance, double em, double least_size);

/* Opaque: the colour as it looks at this opacity on bare paper. */
Colour theme_fade(const Theme *theme, Colour colour, double opacity);

/* Translucent, for a fill. */
Colour theme_tint(const Theme *theme, Colour colour);

static inline Colour colour_at_opacity(Colour colour, double opacity)
{
    return (colour & 0xffffff) | (Colour)(255 * (1 - opacity) + 0.5) << 24;
}

static inline double colour_opacity(Colour colour)
{
    return 1 - (colour >> 24) / 255.0;
}

Pen theme_pen(const Theme *theme, Colour colour, double lines);

/* For a control point and its basis function. A label always goes with it. */
Colour theme_point_colour(const Theme *theme, int index);

/* The curve that the present one was made from. */
Pen theme_earlier_pen(const Theme *theme);

/* Compared methods differ in dash as well as in colour. */
Pen theme_compared_pen(const Theme *theme, int index);

/* The font, made larger if it is under the theme's least type. */
static inline Font font_legible(const Theme *theme, Font font)
{
    font.size = font.size < theme->least_type ? theme->least_type : font.size;
    return font;
}

static inline Font font_coloured(Font font, Colour colour)
{
    font.colour = colour;
    return font;
}

#include "render/canvas/theme.h"

/* Blue, orange and purple stay apart for viewers who cannot tell red from green. */
static const Theme light = {
    .paper = 0xffffff,
    .ink = 0x1d1d24,
    .dim = 0x5b5b68,
    .grid = 0xe6e6ec,
    .truth = 0x70707e,
    .curve = 0x1a66cc,
    .outside = 0xd85a00,
    .inside = 0x9a35a8,
    .construction = 0x00806e,
    .spotlight = 0x99ffd21f,
    .compared = {0xc4144e, 0x2b2b33, 0x9c7400},
    .tint = 0.2,
};

static const Theme dark = {
    .paper = 0x16171d,
    .ink = 0xf4f4f8,
    .dim = 0xb0b2c0,
    .grid = 0x2d2f3a,
    .truth = 0x9c9eae,
    .curve = 0x62adff,
    .outside = 0xffa348,
    .inside = 0xe08cf0,
    .construction = 0x45d6b8,
    .spotlight = 0xa6ffd84d,
    .compared = {0xff7b93, 0xf4f4f8, 0xf0d850},
    .tint = 0.24,
};

/* In a window, at the system's usual size of text. */
static const double least_em = 12;
static const double least_type = 10;

/* The floors rise more slowly than the system's text, since a small window has no more room for it.
 * They do not fall with it: smaller figures cannot be read on any setting. */
static double floor_scale(const Appearance *appearance)
{
    return appearance->interactive ? sqrt(fmax(1, appearance->text_scale)) : 0;
}

static double em_for(const Appearance *appearance, double width, double height)
{
    const double fitted = fmin(width / 84, height / 36);
    /* Type stops shrinking at 13 while there is room; a thumbnail keeps its proportions. */
    const double least = fmin(13, fmin(width / 56, height / 20));
    const double wanted =
        fmax(least, fitted) * appearance->text_scale * (appearance->presenting ? 1.15 : 1);
    return fmax(1, fmin(wanted, fmin(width / 52, height / 19)));
}

Theme theme_new(const Appearance *appearance, double width, double height)
{
    const double scale = floor_scale(appearance);
    return theme_sized(appearance, fmax(em_for(appearance, width, height), least_em * scale),
                       least_type * scale);
}

Theme theme_sized(const Appearance *appearance, double em, double least_size)
{
    Theme theme = appearance->palette == PALETTE_DARK ? dark : light;
    if (appearance->palette == PALETTE_PRINT) {
        theme.ink = 0x000000;
        theme.dim = 0x404040;
        theme.grid = 0xdcdcdc;
    }
    if (appearance->high_contrast) {
        theme.paper = appearance->palette == PALETTE_DARK ? 0x000000 : 0xffffff;
        theme.ink = theme.dim = theme.truth = theme.paper ^ 0xffffff;
        theme.grid = theme_fade(&theme, theme.ink, 0.35);
        theme.tint = 0.35;
    }
    theme.density = appearance->density;
    theme.interactive = appearance->interactive;
    theme.em = em;
    theme.least_type = least_size;
    theme.line = theme.em / 14 * (appearance->presenting || appearance->high_contrast ? 1.25 : 1);
    theme.title = (Font){theme.ink, theme.em, true};
    theme.body = (Font){theme.ink, theme.em, false};
    theme.small = (Font){theme.dim, theme.em * 0.88, false};
    return theme;
}

Colour theme_fade(const Theme *theme, Colour colour, double opacity)
{
    Colour mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const double channel =
            opacity * ((colour >> shift) & 0xff) + (1 - opacity) * ((theme->paper >> shift) & 0xff);
        mixed |= (Colour)lround(channel) << shift;
    }
    return mixed;
}

Colour theme_tint(const Theme *theme, Colour colour)
{
    return colour_at_opacity(colour, theme->tint);
}

Pen theme_pen(const Theme *theme, Colour colour, double lines)
{
    return (Pen){colour, theme->line * lines, DASH_NONE};
}

Pen theme_compared_pen(const Theme *theme, int index)
{
    static const Dash dashes[SCENE_MAX_COMPARED] = {DASH_LONG, DASH_DOTS, DASH_SHORT};
    return (Pen){theme->compared[index], theme->line * 1.8, dashes[index]};
}

Colour theme_point_colour(const Theme *theme, int index)
{
    const Colour colours[] = {theme->curve,      theme->outside,     theme->construction,
                              theme->inside,     theme->compared[2], theme->ink,
                              theme->compared[0]};
    return colours[index % G_N_ELEMENTS(colours)];
}

Pen theme_earlier_pen(const Theme *theme)
{
    return (Pen){theme->truth, theme->line * 1.5, DASH_SHORT};
}

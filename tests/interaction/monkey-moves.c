#include "monkey-moves.h"

#include "interaction/control-input.h"

guint32 monkey_option(const char *name, guint32 usual)
{
    const char *value = g_getenv(name);
    return value != NULL ? (guint32)g_ascii_strtoull(value, NULL, 10) : usual;
}

void monkey_set_value(GRand *random, Interaction *interaction)
{
    static const char *const pairs[][2] = {
        {"alpha", "0.001"},
        {"alpha", "-360"},
        {"alpha", "359.9999999"},
        {"alpha", "340"},
        {"alpha", "abc"},
        {"segments", "1024"},
        {"segments", "1"},
        {"segments", "0"},
        {"handle", "0"},
        {"handle", "-1e6"},
        {"handle", "1e6"},
        {"handle", "auto"},
        {"ratio", "1"},
        {"ratio", "1"},
        {"radius", "1e12"},
        {"radius", "1e-12"},
        {"start", "-77"},
        {"tolerance", "1e-30"},
        {"tolerance", "0.1"},
        {"gain", "1e200"},
        {"gain", "1"},
        {"zoom", "1e9"},
        {"zoom", "0.25"},
        {"ends", "free"},
        {"ends", "curvature"},
        {"lock", "1e-100"},
        {"probe", "1024"},
        {"panel", "page"},
        {"panel", "speed"},
        {"look", "1000 -1000"},
        {"method", "free"},
        {"method", "zeros"},
        {"zeros", "0.25 0.25 0.25"},
        {"zeros", "0 0 0 0 0 0 0 0 0"},
        {"points", "0 0; 0 0; 0 0"},
        {"points", "1 0; -1 2; 2 2; 0 0"},
        {"points", "1e6 1e6; -1e6 0"},
        {"weights", "1 -0.9 1"},
        {"weights", "1e-6 1e6 1 1"},
        {"weights", "1 -1 -1 1"},
        {"rho", "100"},
        {"path", "none"},
        {"path", "none"},
        {"path", "none"},
        {"path", "M0 0A4 3 30 1 0 5 1h2q3 0 4 2t0 4c-1 2-9 1-2-3z"},
        {"path", "M9 0C9 5 5 9 0 9S-9 5-9 0"},
        {"run", "2-4"},
        {"fit", "zone"},
        {"kind", "ellipse"},
        {"grid", "0.1"},
        {"grid", "none"},
        {"grid", "none"},
        {"rotation", "33"},
        {"angles", "polar"},
        {"radius", "3mm"},
        {"tolerance", "1um"},
        {"panel", "curve, radial, valley"},
        {"panel", "outline, cone"},
        {"layers", "formula, hull, split, labels"},
        {"readout", "none"},
        {"readout", "maker, rho, standing"},
        {"circle", "no"},
        {"controls", "all"},
        {"controls", "all"},
        {"controls", "weights, zeros, grid, gain, probe, ends, method"},
        {"spotlight", "P9, peaks, zeros, joins, handle, worst, radial"},
        {"motion", "level"},
        {"motion", "alpha from -360 to 360"},
        {"motion", "weights from 1 -2 1 to 1 2 1"},
        {"motion", "method from osculating to chords"},
        {"motion", "zoom from 1 to 1e9"},
        {"motion", "probe from 0 to 9"},
        {"solution", "degree 5 and ends free"},
        {"target", "0.01"},
    };
    const char *const *pair = MONKEY_PICK(random, pairs);
    interaction_set(interaction, pair[0], pair[1]);
}

const char *monkey_key(GRand *random)
{
    static const char *const keys[] = {
        "a",      "A",         "n",       "N",      "m",         "M",        "l",         "L",
        "f",      "t",         "g",       "G",      "w",         "0",        "plus",      "minus",
        "s",      "k",         "space",   "1",      "2",         "3",        "4",         "F5",
        "F9",     "Page_Down", "Page_Up", "Left",   "Right",     "Up",       "Down",      "Escape",
        "ctrl+z", "ctrl+z",    "ctrl+y",  "ctrl+r", "ctrl+n",    "ctrl+u",   "p",         "P",
        "d",      "D",         "r",       "R",      "BackSpace", "shift+Up", "ctrl+Left", "o",
        "O",      "v",         "b",       "c",      "h",         "alt+1",    "alt+3",     "alt+7",
        "q",      "q",         "x",
    };
    return MONKEY_PICK(random, keys);
}

const Command *monkey_command(GRand *random, const char **choice)
{
    const Command *command;
    do
        command = commands_at(g_rand_int_range(random, 0, commands_count()));
    while (command->run == NULL);
    *choice = command->choices != NULL
                  ? command->choices[g_rand_int_range(
                        random, 0, (int)g_strv_length((char **)command->choices))]
                  : NULL;
    return command;
}

double monkey_fraction(GRand *random)
{
    const double fraction = g_rand_double(random);
    const double fractions[] = {0, 1, fraction, pow(fraction, 4)};
    return MONKEY_PICK(random, fractions);
}

Point monkey_point(GRand *random, Rect area)
{
    const double x = g_rand_double_range(random, area.left, area.right);
    return (Point){floor(x), floor(g_rand_double_range(random, area.top, area.bottom))};
}

Point monkey_aim(GRand *random, PanelId panel, const Press *press)
{
    g_autoptr(GArray) rings = panel_rings(panel, press);
    if (rings->len > 0 && g_rand_int_range(random, 0, 4) > 0) {
        const Point at =
            g_array_index(rings, Ring, g_rand_int_range(random, 0, (int)rings->len)).at;
        if (rect_contains(press->area, at))
            return at;
    }
    return monkey_point(random, press->area);
}

/* Section numbers are those of SVG 1.1: chapter 8, "Paths", and the implementation notes in
 * appendix F. */
#include "import/path-data.h"

#include <glib/gi18n.h>
#include <string.h>

#include "geometry/curve/angle.h"
#include "import/scanner.h"
#include "text/error.h"
#include "text/text.h"

/* A chord this near to a diameter, as a fraction of it, is one. The square root that places the
 * centre would make much of the rounding. */
static const double diameter_slack = 1e-14;

typedef struct {
    Sketch *sketch;
    Scanner scanner;
    char command;
    char previous;       /* in capitals */
    Point handle;        /* the last curve's last control point */
    const char *read_to; /* the end of the last command that was whole */
    GArray *commands;    /* of PathCommand; NULL if they are not wanted */
} Reader;

static bool read_point(Reader *reader, Point *point)
{
    if (!scanner_number(&reader->scanner, &point->x) ||
        !scanner_number(&reader->scanner, &point->y))
        return false;
    if (g_ascii_islower(reader->command))
        *point = point_add(*point, reader->sketch->at);
    return true;
}

/* H and V (8.3.4). */
static bool read_level_line(Reader *reader, bool upright)
{
    Point to = reader->sketch->at;
    double *coordinate = upright ? &to.y : &to.x;
    double value;
    if (!scanner_number(&reader->scanner, &value))
        return false;
    *coordinate = value + (g_ascii_islower(reader->command) ? *coordinate : 0);
    sketch_line(reader->sketch, to);
    return true;
}

/* L, C, S, Q and T (8.3.4, 8.3.6, 8.3.7). A smooth curve mirrors the handle of a curve of its own
 * degree, and else starts with none. */
static bool read_curve(Reader *reader, int degree, bool smooth)
{
    const Point at = reader->sketch->at;
    const bool mirrors = strchr(degree == 3 ? "CS" : "QT", reader->previous) != NULL;
    Point points[3] = {mirrors ? point_add(at, point_sub(at, reader->handle)) : at};
    for (int i = smooth; i < degree; i++)
        if (!read_point(reader, &points[i]))
            return false;
    reader->handle = points[MAX(0, degree - 2)];
    sketch_curve(reader->sketch, points, degree);
    return true;
}

typedef struct {
    Point radii;
    double rotation;
    bool large;
    bool positive;
    Point to;
} EndpointArc;

/* From the endpoints to the centre (F.6.5). The steps are taken on the unit circle that the ellipse
 * is a stretch of, where the centre lies on the chord's bisector. */
static void draw_arc(Sketch *sketch, EndpointArc arc)
{
    /* F.6.5, step 1: `half` is −(x₁′/rx, y₁′/ry). */
    const Point axis = angle_direction(arc.rotation);
    const Point chord = point_scale(point_sub(arc.to, sketch->at), 0.5);
    Point half = {point_dot(axis, chord) / arc.radii.x, point_cross(axis, chord) / arc.radii.y};
    const double length = point_length(half);
    /* F.6.2: a zero radius gives a line. Ends that coincide give one of no length, which the sketch
     * drops. */
    if (!(length > 0 && isfinite(length))) {
        sketch_line(sketch, arc.to);
        return;
    }

    /* F.6.6, step 3: radii that are too small grow until the chord is a diameter. */
    const double growth = length > 1 - diameter_slack ? length : 1;
    half = point_scale(half, 1 / growth);
    arc.radii = point_scale(arc.radii, fabs(growth - 1) < diameter_slack ? 1 : growth);

    /* F.6.5, step 2: `inward` is (cx′/rx, cy′/ry). The sine and cosine are of half the sweep. */
    const double sine = length / growth;
    const double cosine = (arc.large ? -1 : 1) * sqrt((1 - sine) * (1 + sine));
    const Point inward =
        point_scale(point_perpendicular(half), (arc.positive ? 1 : -1) * cosine / sine);

    /* F.6.5, step 3: the centre. */
    Affine ellipse = {point_scale(axis, arc.radii.x),
                      point_scale(point_perpendicular(axis), arc.radii.y),
                      point_add(sketch->at, chord)};
    ellipse.origin = affine_point(&ellipse, inward);

    /* F.6.5, step 4: the start θ₁ and the sweep Δθ. */
    const Point from = point_scale(point_add(half, inward), -1);
    sketch_ellipse(sketch, &ellipse, atan2(from.y, from.x) / ANGLE_RADIANS_PER_DEGREE,
                   (arc.positive ? 2 : -2) * atan2(sine, cosine) / ANGLE_RADIANS_PER_DEGREE,
                   arc.to);
}

/* A (8.3.8). The radii lose their signs (F.6.6, step 2). */
static bool read_arc(Reader *reader)
{
    Scanner *scanner = &reader->scanner;
    EndpointArc arc;
    if (!scanner_number(scanner, &arc.radii.x) || !scanner_number(scanner, &arc.radii.y) ||
        !scanner_number(scanner, &arc.rotation) || !scanner_flag(scanner, &arc.large) ||
        !scanner_flag(scanner, &arc.positive) || !read_point(reader, &arc.to))
        return false;
    arc.radii = (Point){fabs(arc.radii.x), fabs(arc.radii.y)};
    draw_arc(reader->sketch, arc);
    return true;
}

/* M (8.3.2). Further pairs after it are lines. */
static bool read_move(Reader *reader)
{
    Point to;
    if (!read_point(reader, &to))
        return false;
    sketch_move(reader->sketch, to);
    reader->command = reader->command == 'm' ? 'l' : 'L';
    return true;
}

static bool read_arguments(Reader *reader)
{
    const char command = g_ascii_toupper(reader->command);
    switch (command) {
    case 'M':
        return read_move(reader);
    case 'L':
        return read_curve(reader, 1, false);
    case 'H':
    case 'V':
        return read_level_line(reader, command == 'V');
    case 'Q':
    case 'T':
        return read_curve(reader, 2, command == 'T');
    case 'C':
    case 'S':
        return read_curve(reader, 3, command == 'S');
    case 'A':
        return read_arc(reader);
    default:
        sketch_close(reader->sketch);
        return true;
    }
}

/* Draws up to the first fault, as F.5 asks. Returns what was expected there, or NULL if there is
 * none. */
static const char *read_commands(Reader *reader)
{
    Scanner *scanner = &reader->scanner;
    scanner_skip_space(scanner);
    if (*scanner->at != '\0' && g_ascii_toupper(*scanner->at) != 'M')
        return _("a path starts with M");
    while (*scanner->at != '\0' && !reader->sketch->full) {
        PathCommand command = {.begin = scanner->at,
                               .from = reader->sketch->at,
                               .first_segment = reader->sketch->drawing->segments.count};
        if (strchr("MLHVQTCSAZ", g_ascii_toupper(*scanner->at)) != NULL) {
            reader->command = *scanner->at++;
            scanner_skip_space(scanner);
        } else if (reader->previous == 'Z' || strchr("+-.0123456789", *scanner->at) == NULL) {
            return _("expected a command");
        }
        command.letter = reader->command;
        if (!read_arguments(reader))
            return g_ascii_toupper(reader->command) == 'A'
                       ? _("expected a number, or a flag of 0 or 1")
                       : _("expected a number");
        reader->previous = g_ascii_toupper(reader->command);
        reader->read_to = scanner->at;
        if (reader->commands != NULL) {
            command.end = scanner->at;
            command.to = reader->sketch->at;
            command.segments = reader->sketch->drawing->segments.count - command.first_segment;
            g_array_append_val(reader->commands, command);
        }
    }
    return NULL;
}

Phrase path_data_draw(Sketch *sketch, const char *data)
{
    Reader reader = {.sketch = sketch, .scanner = {.at = data}, .previous = 'M', .read_to = data};
    const char *fault = read_commands(&reader);
    sketch_end_path(sketch, scanner_rounding(&reader.scanner, data), data,
                    (size_t)(reader.read_to - data));
    if (fault == NULL)
        return (Phrase){0};
    if (*reader.scanner.at == '\0')
        /* Translators: the placeholder is a phrase such as "expected a number". */
        return phrase(_("at its end, %s"), fault);
    g_autofree char *rest = g_strndup(reader.scanner.at, 12);
    /* Translators: a place in a text, what stands there, and a phrase such as "expected a number".
     */
    return phrase(_("at character %d, “%s”, %s"), (int)(reader.scanner.at - data) + 1,
                  text_excerpt(rest).text, fault);
}

GArray *path_data_commands(const char *data, const Affine *transform)
{
    g_auto(Sketch) sketch = sketch_new();
    sketch_begin_element(&sketch, NULL, *transform);
    Reader reader = {.sketch = &sketch,
                     .scanner = {.at = data},
                     .previous = 'M',
                     .commands = g_array_new(FALSE, FALSE, sizeof(PathCommand))};
    read_commands(&reader);
    return reader.commands;
}

/* The numbers are kept as they were written, which tells how they were rounded. */
static char *on_one_line(const char *data)
{
    GString *line = g_string_new(NULL);
    for (const char *c = data; *c != '\0'; c++)
        if (!g_ascii_isspace(*c) || (line->len > 0 && c[1] != '\0' && !g_ascii_isspace(c[1])))
            g_string_append_c(line, g_ascii_isspace(*c) ? ' ' : *c);
    return g_string_free(line, FALSE);
}

Drawing *path_data_read(const char *data, GError **error)
{
    g_auto(Sketch) sketch = sketch_new();
    const Phrase fault = path_data_draw(&sketch, data);
    if (sketch.drawing->segments.count == 0) {
        /* Translators: the placeholder is a place and a cause. */
        (void)refuse_input(error, _("Invalid path: %s"),
                           fault.text[0] != '\0' ? fault.text : _("it draws nothing"));
        return NULL;
    }
    if (fault.text[0] != '\0')
        sketch_note(&sketch, _("The path is read only up to a fault: %s"), fault.text);
    else
        sketch.drawing->data = on_one_line(data);
    return sketch_finish(&sketch, error);
}

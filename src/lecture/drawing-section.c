#include "lecture/drawing-section.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/drawing-record.h"
#include "import/path-data.h"
#include "import/scanner.h"
#include "text/error.h"
#include "text/escape.h"
#include "text/text.h"
#include "text/unit.h"
#include "text/value.h"

/* From KEY_ID on they are an element's, and have its number after them. */
typedef enum {
    KEY_NAME,
    KEY_UNIT,
    KEY_AXIS,
    KEY_ELEMENTS,
    KEY_ID,
    KEY_TRANSFORM,
    KEY_ROUNDING,
    KEY_PATH,
    KEY_COUNT,
} Key;

static const char *const key_names[KEY_COUNT] = {"name", "unit",      "axis",     "elements",
                                                 "id",   "transform", "rounding", "path"};

/* The lines of the drawing itself, or of one element. NULL for a key that it lacks. */
typedef struct {
    const KeyLine *lines[KEY_COUNT];
    const KeyLine *first;
} Keys;

typedef struct {
    Keys own;
    GTree *elements; /* from the number, as an int, to its Keys */
    Sketch sketch;
    GArray *unused;
    const KeyLine **fault;
    GError **error;
} Reader;

/* The K of "word K", "wordK" or "word_K", which is 1 if it is left out. 0 for any other text. */
static int number_after(const char *word, const char *text)
{
    if (g_ascii_strncasecmp(text, word, strlen(word)) != 0)
        return 0;
    const char *rest = text + strlen(word);
    int number = 1;
    return *rest == '\0' || value_parse_count(rest + strspn(rest, "_-"), 1, G_MAXINT, &number)
               ? number
               : 0;
}

int drawing_section_number(const char *name)
{
    return number_after("Drawing", name);
}

static bool refuse_value(const Reader *reader, const KeyLine *line, const char *allowed)
{
    *reader->fault = line;
    return refuse_input(reader->error, _("Invalid %s “%s”: expected %s"),
                        text_excerpt(line->name).text, text_excerpt(line->value).text, allowed);
}

static int compare_numbers(const void *a, const void *b, void *data G_GNUC_UNUSED)
{
    return *(const int *)a - *(const int *)b;
}

/* NULL if the line is not that key's. */
static Keys *owner_of(Reader *reader, const KeyLine *line, Key key)
{
    if (key < KEY_ID)
        return g_ascii_strcasecmp(line->name, key_names[key]) == 0 ? &reader->own : NULL;
    const int number = number_after(key_names[key], line->name);
    if (number == 0)
        return NULL;
    Keys *element = g_tree_lookup(reader->elements, &number);
    if (element == NULL) {
        element = g_new0(Keys, 1);
        element->first = line;
        g_tree_insert(reader->elements, g_memdup2(&number, sizeof number), element);
    }
    return element;
}

static bool sort_line(Reader *reader, const KeyLine *line)
{
    for (Key key = 0; key < KEY_COUNT && line->kind == KEY_LINE_ENTRY; key++) {
        Keys *keys = owner_of(reader, line, key);
        if (keys == NULL)
            continue;
        if (keys->lines[key] != NULL) {
            *reader->fault = line;
            return refuse_input(reader->error, _("The key “%s” is already on line %d"),
                                text_excerpt(line->name).text, keys->lines[key]->number);
        }
        keys->lines[key] = line;
        const KeyLine comment = {KEY_LINE_COMMENT, line->number, key_line_comment(line), NULL};
        if (key != KEY_NAME && key != KEY_ID && *comment.name != '\0')
            g_array_append_val(reader->unused, comment);
        return true;
    }
    g_array_append_val(reader->unused, *line);
    return true;
}

/* Without its comment. The caller frees it. */
static char *value_of(const KeyLine *line)
{
    g_autofree char *bare = key_line_bare_value(line);
    return unescape_text(text_trim(bare));
}

static bool read_unit(const Reader *reader, const KeyLine *line, double *millimetres)
{
    g_autofree char *value = value_of(line);
    if (g_ascii_strcasecmp(value, DRAWING_UNIT_OF_FONT) == 0) {
        *millimetres = NAN;
        return true;
    }
    g_autofree char *length = g_strconcat(g_ascii_isalpha(*value) ? "1" : "", value, NULL);
    *millimetres = unit_millimetres(unit_take(length));
    double count = 0;
    *millimetres *= value_parse_number(length, &count) ? count : 0;
    return (*millimetres > 0 && isfinite(*millimetres)) ||
           refuse_value(reader, line, _("font, a unit such as mm, or a length such as 0.5mm"));
}

static bool read_axis(const Reader *reader, const KeyLine *line, bool *y_up)
{
    g_autofree char *value = value_of(line);
    *y_up = g_ascii_strcasecmp(value, "up") == 0;
    return *y_up || g_ascii_strcasecmp(value, "down") == 0 ||
           /* Translators: "down" and "up" are keywords, and stay as they are. */
           refuse_value(reader, line, _("down or up"));
}

/* Lines that are lost would otherwise give each later arc another number, without a word. */
static bool check_count(const Reader *reader, const KeyLine *line)
{
    g_autofree char *value = value_of(line);
    const int found = g_tree_nnodes(reader->elements);
    int count;
    return value_parse_count(value, found, found, &count) ||
           refuse_value(
               reader, line,
               phrase(_("%d, which is how many this section holds; are lines missing?"), found)
                   .text);
}

static bool read_own_keys(Reader *reader)
{
    const KeyLine *const *lines = reader->own.lines;
    Drawing *drawing = reader->sketch.drawing;
    if (lines[KEY_NAME])
        drawing->name = unescape_text(lines[KEY_NAME]->value);
    if (!lines[KEY_ELEMENTS] && g_tree_nnodes(reader->elements) == 0)
        return refuse_input(reader->error, "%s",
                            _("This drawing has no path: add a line such as “path 1=M0 0H1”"));
    return (!lines[KEY_UNIT] || read_unit(reader, lines[KEY_UNIT], &drawing->mm_per_unit)) &&
           (!lines[KEY_AXIS] || read_axis(reader, lines[KEY_AXIS], &drawing->y_up)) &&
           (!lines[KEY_ELEMENTS] || check_count(reader, lines[KEY_ELEMENTS]));
}

static bool read_transform(const Reader *reader, const KeyLine *line, Affine *map)
{
    g_autofree char *value = value_of(line);
    Scanner scanner = {.at = value};
    Point *const columns[] = {&map->x, &map->y, &map->origin};
    bool read = true;
    for (size_t i = 0; i < G_N_ELEMENTS(columns) && read; i++)
        read = scanner_number(&scanner, &columns[i]->x) && scanner_number(&scanner, &columns[i]->y);
    return (read && *scanner.at == '\0' && affine_determinant(map) != 0) ||
           refuse_value(reader, line,
                        _("the six numbers of an SVG matrix that has an inverse, such as “1 0 0 1 "
                          "20 30”"));
}

static bool read_rounding(Reader *reader, const KeyLine *line)
{
    g_autofree char *value = value_of(line);
    double rounding;
    if (!value_parse_number(value, &rounding) || rounding < 0)
        return refuse_value(reader, line, _("a step such as 0.001, or 0 for exact numbers"));
    sketch_set_rounding(&reader->sketch, rounding);
    return true;
}

static bool read_path(Reader *reader, const KeyLine *line)
{
    g_autofree char *data = value_of(line);
    const GArray *drawn = reader->sketch.drawing->elements;
    const guint before = drawn->len;
    const Phrase fault = path_data_draw(&reader->sketch, data);
    if (reader->sketch.full || (fault.text[0] == '\0' && drawn->len > before))
        return true;
    *reader->fault = line;
    return refuse_input(reader->error, _("Invalid path: %s"),
                        fault.text[0] != '\0' ? fault.text : _("it draws nothing"));
}

static bool read_element(Reader *reader, int number, const Keys *keys)
{
    const KeyLine *const *lines = keys->lines;
    if (!lines[KEY_PATH]) {
        *reader->fault = keys->first;
        return refuse_input(reader->error, _("The key “path %d” is missing"), number);
    }
    Affine transform = AFFINE_IDENTITY;
    if (lines[KEY_TRANSFORM] && !read_transform(reader, lines[KEY_TRANSFORM], &transform))
        return false;
    g_autofree char *id = lines[KEY_ID] ? unescape_text(lines[KEY_ID]->value) : NULL;
    sketch_begin_element(&reader->sketch, id, transform);
    return read_path(reader, lines[KEY_PATH]) &&
           (!lines[KEY_ROUNDING] || read_rounding(reader, lines[KEY_ROUNDING]));
}

Drawing *drawing_section_read(const KeyLine *header, const KeyLine *end, GArray *unused,
                              const KeyLine **fault, GError **error)
{
    g_autoptr(GTree) elements = g_tree_new_full(compare_numbers, NULL, g_free, g_free);
    Reader reader = {.elements = elements,
                     .sketch = sketch_new(),
                     .unused = unused,
                     .fault = fault,
                     .error = error};
    *fault = header;
    bool read = true;
    for (const KeyLine *line = header + 1; read && line < end; line++)
        read = sort_line(&reader, line);
    read = read && read_own_keys(&reader);
    for (GTreeNode *node = g_tree_node_first(elements); read && node; node = g_tree_node_next(node))
        read = read_element(&reader, *(const int *)g_tree_node_key(node), g_tree_node_value(node));

    Drawing *drawing = read ? sketch_finish(&reader.sketch, error) : NULL;
    sketch_clear(&reader.sketch);
    return drawing;
}

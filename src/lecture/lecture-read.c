#include "lecture/lecture-read.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/encoding.h"
#include "lecture/drawing-references.h"
#include "lecture/format-1-arcs.h"
#include "lecture/key-lines.h"
#include "scene/settings.h"
#include "text/error.h"
#include "text/escape.h"
#include "text/text.h"
#include "text/value.h"

enum { UNNUMBERED = -1 };

static bool is_named(const KeyLine *line, const char *name)
{
    return g_ascii_strcasecmp(line->name, name) == 0;
}

/* Comes before all else, since a newer format may break any other rule. */
static bool check_format(Reader *reader, const GArray *lines, GError **error)
{
    const KeyLine *header = NULL;
    for (guint i = 0; i < lines->len; i++) {
        const KeyLine *line = &g_array_index(lines, KeyLine, i);
        if (line->kind == KEY_LINE_SECTION)
            header = is_named(line, "Lecture") ? line : NULL;
        if (!header || line->kind != KEY_LINE_ENTRY || !is_named(line, "format"))
            continue;

        g_autofree char *bare = text_drop_direction_marks(key_line_bare_value(line));
        bare[strcspn(bare, ";")] = '\0';
        const char *value = text_unquote(text_trim(bare));
        double format = 0;
        if (value_parse_number(value, &format) && format > LECTURE_FORMAT)
            return refuse_input(error,
                                _("%s is in format %s, and this version of Arcscope reads format "
                                  "%d: open it with a newer version"),
                                reader->name.text, text_excerpt(value).text, LECTURE_FORMAT);
        if (format != LECTURE_FORMAT && format != LECTURE_FORMAT_WITHOUT_DRAWINGS)
            return reader_refuse(reader, header, line,
                                 g_strdup_printf(_("Invalid format “%s”: expected %d or %d"),
                                                 text_excerpt(value).text,
                                                 LECTURE_FORMAT_WITHOUT_DRAWINGS, LECTURE_FORMAT),
                                 error);
        reader->format = (int)format;
    }
    return true;
}

/* [Scene 3], and also [scene3], [Scene_3], [Scene] and [Scene 3: A title]. */
static bool read_scene_header(const KeyLine *line, Section *scene)
{
    if (g_ascii_strncasecmp(line->name, "Scene", strlen("Scene")) != 0)
        return false;
    const char *rest = line->name + strlen("Scene");
    const char *colon = strchr(rest, ':');
    g_autofree char *copy = g_strndup(rest, strcspn(rest, ":"));
    const char *number = text_trim(copy);
    scene->title = colon ? colon + 1 + strspn(colon + 1, " \t") : NULL;
    scene->number = UNNUMBERED;
    return *number == '\0' ||
           value_parse_count(number + strspn(number, "_-"), 0, G_MAXINT, &scene->number);
}

/* −1 for a key that is unknown. */
static int anchor_of(const Reader *reader, const Section *section, const KeyLine *line)
{
    if (is_named(line, "title"))
        return ANCHOR_TITLE;
    if (section == &reader->head)
        return is_named(line, "format") ? ANCHOR_FORMAT : -1;
    if (is_named(line, "answer"))
        return ANCHOR_ANSWER;
    return is_named(line, "caption") ? ANCHOR_CAPTION : settings_find(line->name);
}

/* Gives the line its anchor, and the waiting lines with it. */
static void take_line(Reader *reader, Section *section, int anchor, const KeyLine *line)
{
    const KeyLine *earlier = section->lines[anchor];
    if (earlier && !g_str_equal(earlier->value, line->value)) {
        notes_keep_overridden(section->notes, anchor, earlier);
        if (anchor != ANCHOR_HEADER && anchor != ANCHOR_FORMAT)
            reader_warn(
                reader, section->lines[ANCHOR_HEADER], line,
                g_strdup_printf(_("The key “%s” comes twice, so “%s” on line %d is ignored"),
                                line->name, text_excerpt(earlier->value).text, earlier->number));
    }
    section->lines[anchor] = line;
    notes_keep(section->notes, anchor, reader->waiting, line);
    if (anchor != ANCHOR_TITLE && anchor != ANCHOR_CAPTION && anchor != ANCHOR_ANSWER)
        notes_set_beside(section->notes, anchor, key_line_comment(line));
    reader->waiting = line + 1;
}

static void add_entry(Reader *reader, Section *section, const KeyLine *line)
{
    const int anchor = anchor_of(reader, section, line);
    if (anchor >= 0)
        take_line(reader, section, anchor, line);
    else
        reader_warn_of_key(reader, section->lines[ANCHOR_HEADER], line);
}

/* Keeps the waiting lines before `end`. `section` is NULL for a drawing or an unknown one. */
static void close_section(Reader *reader, Section *section, const KeyLine *end)
{
    if (section)
        notes_keep(section->notes, ANCHOR_SECTION_END, reader->waiting, end);
    else if (!drawing_references_close_section(reader, end))
        notes_keep(reader->head.notes, ANCHOR_FILE_END, reader->waiting, end);
    reader->waiting = end;
}

/* The comments that open the file are the lecture's, whichever section comes first. */
static void close_preface(Reader *reader, const KeyLine *end)
{
    notes_keep(reader->head.notes, ANCHOR_HEADER, reader->waiting, end);
    reader->waiting = end;
}

/* NULL for a drawing or an unknown section. The pointer holds until the next call. */
static Section *open_section(Reader *reader, const KeyLine *line)
{
    if (is_named(line, "Lecture")) {
        take_line(reader, &reader->head, ANCHOR_HEADER, line);
        return &reader->head;
    }
    Section scene = {0};
    if (read_scene_header(line, &scene)) {
        scene.notes = notes_new();
        take_line(reader, &scene, ANCHOR_HEADER, line);
        g_array_append_val(reader->scenes, scene);
        return &g_array_index(reader->scenes, Section, reader->scenes->len - 1);
    }
    if (drawing_references_open_section(reader, line))
        return NULL;
    notes_keep_section(reader->head.notes, reader->waiting, line);
    reader->waiting = line + 1;
    reader_warn(
        reader, NULL, line,
        g_strdup_printf(_("The unknown section [%s] is ignored; a scene starts with a line such "
                          "as [Scene 1]"),
                        text_excerpt(line->name).text));
    return NULL;
}

static bool gather_sections(Reader *reader, const GArray *lines, GError **error)
{
    const KeyLine *header = NULL;
    Section *section = NULL;
    reader->waiting = (const KeyLine *)(const void *)lines->data;
    for (guint i = 0; i < lines->len; i++) {
        const KeyLine *line = &g_array_index(lines, KeyLine, i);
        if (line->kind == KEY_LINE_COMMENT)
            continue;
        if (line->kind == KEY_LINE_SECTION) {
            if (header)
                close_section(reader, section, key_line_introduction(line));
            else
                close_preface(reader, line);
            header = line;
            section = open_section(reader, line);
        } else if (!header) {
            return reader_refuse(reader, NULL, line,
                                 g_strdup_printf(_("Expected [Lecture] or [Scene 1] before “%s”"),
                                                 text_excerpt(line->name).text),
                                 error);
        } else if (line->kind == KEY_LINE_MALFORMED) {
            return reader_refuse(
                reader, header, line,
                g_strdup_printf(_("Expected key=value or a [section], not “%s”; a "
                                  "caption stays on one line, with \\n for a break"),
                                text_excerpt(line->name).text),
                error);
        } else if (section) {
            add_entry(reader, section, line);
        }
        if (reader->scenes->len > LECTURE_MAX_SCENES)
            return refuse_input(error, _("%s has more scenes than the limit of %d"),
                                reader->name.text, LECTURE_MAX_SCENES);
    }
    if (reader->scenes->len == 0)
        return refuse_input(error, _("%s has no scenes: each starts with a line such as [Scene 1]"),
                            reader->name.text);
    close_section(reader, section, &g_array_index(lines, KeyLine, lines->len));
    return true;
}

static int compare_numbers(const void *a, const void *b)
{
    return ((const Section *)a)->number - ((const Section *)b)->number;
}

/* By their numbers if each has its own; otherwise as they stand in the file. */
static void order_scenes(Reader *reader)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_int_hash, g_int_equal);
    for (guint i = 0; i < reader->scenes->len; i++) {
        Section *scene = &g_array_index(reader->scenes, Section, i);
        const KeyLine *header = scene->lines[ANCHOR_HEADER];
        g_assert(header);
        if (scene->number != UNNUMBERED && !g_hash_table_add(seen, &scene->number))
            reader_warn(
                reader, header, header,
                g_strdup(_("This scene’s number comes twice; all scenes are kept, in the order "
                           "of the file")));
    }
    if (g_hash_table_size(seen) == reader->scenes->len)
        g_array_sort(reader->scenes, compare_numbers);
}

static char *text_of(const KeyLine *line)
{
    return unescape_text(line ? line->value : "");
}

/* A slip in a list, as in "error; cmob", is no comment: one of those has a space before it. */
static bool starts_comment(const char *value, const char *semicolon)
{
    return semicolon > value && g_ascii_isspace(semicolon[-1]);
}

/* Text after a semicolon is a comment if it is no part of the value. */
static bool read_setting(const Section *section, int row, DrawingPool *pool, Scene *scene,
                         GError **error)
{
    const KeyLine *line = section->lines[row];
    g_autofree char *value = key_line_bare_value(line);
    if (settings_parse(scene, line->name, value, pool, NULL))
        return true;

    /* No value has more parts than a curve has points. The longest that can be read counts. */
    char *cuts[BEZIER_MAX_POINTS];
    int count = 0;
    for (char *at = strchr(value, ';'); at && count < BEZIER_MAX_POINTS; at = strchr(at + 1, ';'))
        if (starts_comment(value, at) || !settings_is_list(row))
            cuts[count++] = at;
    while (count-- > 0) {
        *cuts[count] = '\0';
        if (settings_parse(scene, line->name, value, pool, NULL)) {
            notes_set_semicolon_comment(section->notes, row, line->value + (cuts[count] - value));
            return true;
        }
    }
    g_autofree char *whole = key_line_bare_value(line);
    return settings_parse(scene, line->name, whole, pool, error);
}

static void keep_unread(Reader *reader, const Section *section, int row, const char *reason)
{
    g_autofree char *value = key_line_bare_value(section->lines[row]);
    notes_set_unread(section->notes, row, g_strchomp(value));
    reader_warn(reader, section->lines[ANCHOR_HEADER], section->lines[row],
                /* Translators: a setting's name, and why its value cannot be read. */
                g_strdup_printf(_("The key “%s” is kept, but has no effect. %s"),
                                settings_name(row), reason));
}

/* A saved scene always names its method, and keeps the settings of the others. */
static void warn_of_idle_keys(Reader *reader, const Section *section, const Scene *scene)
{
    if (section->lines[settings_find("method")])
        return;
    g_auto(Measurement) measurement = source_measure(&scene->source);
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        const char *method =
            section->lines[row] ? settings_needed_method(row, scene, measurement.kind) : NULL;
        if (method)
            reader_warn(reader, section->lines[ANCHOR_HEADER], section->lines[row],
                        g_strdup_printf(_("The key “%s” has no effect without method=%s"),
                                        settings_name(row), method));
    }
}

static bool add_slide(Reader *reader, const Section *section, Lecture *lecture, GError **error)
{
    Scene scene = scene_default();
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        const KeyLine *line = section->lines[row];
        if (!line)
            continue;
        g_autoptr(GError) cause = NULL;
        if (drawing_references_number(line) > 0) {
            if (!drawing_references_follow(reader, section, row, &scene, error))
                return false;
        } else if (!read_setting(section, row, reader->drawings, &scene, &cause)) {
            if (!settings_is_staging(row))
                return reader_refuse(reader, section->lines[ANCHOR_HEADER], line,
                                     g_strdup(cause->message), error);
            keep_unread(reader, section, row, cause->message);
        }
    }
    const KeyLine *path = section->lines[settings_find("path")];
    if (reader->format <= LECTURE_FORMAT_WITHOUT_DRAWINGS && path &&
        drawing_references_number(path) == 0)
        format_1_keep_arc(&scene.source);
    warn_of_idle_keys(reader, section, &scene);

    const KeyLine *titled = section->lines[ANCHOR_TITLE];
    g_autofree char *title =
        titled || !section->title ? text_of(titled) : unescape_text(section->title);
    g_autofree char *caption = text_of(section->lines[ANCHOR_CAPTION]);
    const int index = lecture_length(lecture);
    lecture_insert(lecture, index, title, caption, &scene);
    g_autofree char *answer = text_of(section->lines[ANCHOR_ANSWER]);
    slide_set_answer(lecture_slide(lecture, index), answer);
    lecture_slide(lecture, index)->notes = notes_ref(section->notes);
    return true;
}

static Lecture *read_lecture(Reader *reader, const GArray *lines, GError **error)
{
    if (!check_format(reader, lines, error) || !gather_sections(reader, lines, error))
        return NULL;
    order_scenes(reader);

    g_autofree char *title = text_of(reader->head.lines[ANCHOR_TITLE]);
    g_autoptr(Lecture) lecture = lecture_new(title);
    lecture->notes = notes_ref(reader->head.notes);
    for (guint i = 0; i < reader->scenes->len; i++)
        if (!add_slide(reader, &g_array_index(reader->scenes, Section, i), lecture, error))
            return NULL;
    drawing_references_keep_rest(reader);

    const int unsaid = reader->warning_count - READER_MAX_WARNINGS;
    if (unsaid > 0)
        g_ptr_array_add(reader->warnings, g_strdup_printf(ngettext("%s: %d more warning",
                                                                   "%s: %d more warnings", unsaid),
                                                          reader->name.text, unsaid));
    return g_steal_pointer(&lecture);
}

static void warn_of_guesses(Reader *reader, const Guesses *guesses)
{
    if (guesses->legacy->len > 0)
        reader_warn(
            reader, NULL, &(KeyLine){.number = g_array_index(guesses->legacy, int, 0)},
            g_strdup(_("This text is not UTF-8, so its encoding was guessed to be Windows-1252; "
                       "if letters look wrong, save the file as UTF-8")));
    for (guint i = 0; i < guesses->mended->len; i++)
        reader_warn(
            reader, NULL, &(KeyLine){.number = g_array_index(guesses->mended, int, i)},
            g_strdup(_("A byte here is not UTF-8, and was read as Windows-1252; the other letters "
                       "are kept")));
}

static Lecture *parse_bytes(GBytes *bytes, const char *name, GPtrArray *warnings, GError **error)
{
    const Excerpt shown = text_excerpt_path(name);
    g_auto(Guesses) guesses = {0};
    g_autofree char *text = encoding_decode(bytes, &guesses);
    if (!text) {
        g_set_error(error, INPUT_ERROR, INPUT_ERROR_INVALID,
                    _("%s is not text in UTF-8, UTF-16 or Windows-1252"), shown.text);
        return NULL;
    }

    g_autoptr(GArray) lines = key_lines_split(text);
    g_autoptr(GArray) scenes = g_array_new(FALSE, FALSE, sizeof(Section));
    g_autoptr(GArray) stored = drawing_references_new();
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(DrawingPool) drawings = drawing_pool_new();
    Reader reader = {.name = shown,
                     .warnings = found,
                     .head.notes = notes_new(),
                     .scenes = scenes,
                     .stored = stored,
                     .drawings = drawings};
    warn_of_guesses(&reader, &guesses);
    Lecture *lecture = read_lecture(&reader, lines, error);
    if (lecture)
        lecture->source = digest_of(bytes);
    notes_unref(reader.head.notes);
    for (guint i = 0; i < scenes->len; i++)
        notes_unref(g_array_index(scenes, Section, i).notes);
    for (guint i = 0; lecture && warnings && i < found->len; i++)
        g_ptr_array_add(warnings, g_steal_pointer(&found->pdata[i]));
    return lecture;
}

Lecture *lecture_parse(GBytes *bytes, const char *name, GPtrArray *warnings, GError **error)
{
    if (g_bytes_get_size(bytes) <= LECTURE_MAX_BYTES)
        return parse_bytes(bytes, name, warnings, error);
    g_set_error(error, INPUT_ERROR, INPUT_ERROR_INVALID,
                _("%s is larger than the limit of %d MiB for a lecture"),
                text_excerpt_path(name).text, LECTURE_MAX_MEBIBYTES);
    return NULL;
}

Lecture *lecture_parse_unlimited(const char *text, const char *name, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return parse_bytes(bytes, name, NULL, error);
}

Lecture *lecture_parse_text(const char *text)
{
    return lecture_parse_unlimited(text ? text : "", "", NULL);
}

#include "lecture/drawing-references.h"

#include <glib/gi18n.h>
#include <string.h>

#include "lecture/drawing-section.h"

/* It is read once a scene refers to it; until then it is like an unknown section. */
typedef struct {
    int number;
    const KeyLine *introduction; /* the first of the comments above its header */
    const KeyLine *header;
    const KeyLine *end;     /* NULL while it is open */
    const Drawing *drawing; /* a reference; NULL until it is read */
} DrawingSection;

static void section_clear(void *section)
{
    drawing_unref(((DrawingSection *)section)->drawing);
}

GArray *drawing_references_new(void)
{
    GArray *stored = g_array_new(FALSE, FALSE, sizeof(DrawingSection));
    g_array_set_clear_func(stored, section_clear);
    return stored;
}

static DrawingSection *stored_at(const Reader *reader, guint index)
{
    return &g_array_index(reader->stored, DrawingSection, index);
}

bool drawing_references_open_section(Reader *reader, const KeyLine *header)
{
    const DrawingSection section = {.number = drawing_section_number(header->name),
                                    .introduction = reader->waiting,
                                    .header = header};
    if (section.number > 0)
        g_array_append_val(reader->stored, section);
    return section.number > 0;
}

bool drawing_references_close_section(Reader *reader, const KeyLine *end)
{
    const guint count = reader->stored->len;
    if (count == 0 || stored_at(reader, count - 1)->end)
        return false;
    stored_at(reader, count - 1)->end = end;
    return true;
}

static bool read_drawing(Reader *reader, DrawingSection *section, GError **error)
{
    const KeyLine *header = section->header;
    g_autoptr(GArray) unused = g_array_new(FALSE, FALSE, sizeof(KeyLine));
    g_autoptr(GError) cause = NULL;
    const KeyLine *fault = NULL;
    section->drawing = drawing_section_read(header, section->end, unused, &fault, &cause);
    if (!section->drawing)
        return reader_refuse(reader, header, fault, g_strdup(cause->message), error);

    Notes *notes = notes_open_drawing(reader->head.notes, section->drawing);
    notes_keep(notes, ANCHOR_HEADER, section->introduction, header);
    if (*header->value != '\0')
        notes_keep_line(notes, ANCHOR_DRAWING_KEYS,
                        &(KeyLine){KEY_LINE_COMMENT, header->number, header->value, NULL});
    for (guint i = 0; i < unused->len; i++) {
        const KeyLine *line = &g_array_index(unused, KeyLine, i);
        notes_keep_line(notes, ANCHOR_DRAWING_KEYS, line);
        if (line->kind == KEY_LINE_ENTRY)
            reader_warn_of_key(reader, header, line);
    }
    return true;
}

int drawing_references_number(const KeyLine *line)
{
    if (g_ascii_strcasecmp(line->name, "path") != 0)
        return 0;
    g_autofree char *value = g_strndup(line->value, strcspn(line->value, "#;"));
    return drawing_section_number(text_unquote(text_trim(value)));
}

bool drawing_references_follow(Reader *reader, const Section *section, int row, Scene *scene,
                               GError **error)
{
    const KeyLine *line = section->lines[row];
    const int number = drawing_references_number(line);
    DrawingSection *found = NULL;
    for (guint i = 0; i < reader->stored->len; i++) {
        DrawingSection *stored = stored_at(reader, i);
        if (stored->number == number && found)
            return reader_refuse(reader, stored->header, stored->header,
                                 g_strdup_printf(_("The drawing on line %d has the same number"),
                                                 found->header->number),
                                 error);
        found = stored->number == number ? stored : found;
    }
    if (!found)
        return reader_refuse(reader, section->lines[ANCHOR_HEADER], line,
                             g_strdup_printf(_("The file has no section [Drawing %d]"), number),
                             error);
    if (!found->drawing && !read_drawing(reader, found, error))
        return false;
    const char *comment = line->value + strcspn(line->value, "#;");
    if (*comment == ';')
        notes_set_semicolon_comment(section->notes, row, comment);
    scene->source = source_of(found->drawing);
    return true;
}

void drawing_references_keep_rest(Reader *reader)
{
    for (guint i = 0; i < reader->stored->len; i++) {
        const DrawingSection *stored = stored_at(reader, i);
        if (stored->drawing)
            continue;
        notes_keep_section(reader->head.notes, stored->introduction, stored->header);
        notes_keep(reader->head.notes, ANCHOR_FILE_END, stored->header + 1, stored->end);
        reader_warn(reader, stored->header, stored->header,
                    g_strdup_printf(_("This section is ignored, as no scene has “path=drawing %d”"),
                                    stored->number));
    }
}

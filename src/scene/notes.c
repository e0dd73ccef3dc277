#include "scene/notes.h"

struct Notes {
    GString *above[PLACE_COUNT];
    char *beside[PLACE_COUNT];
};

Notes *notes_new(void)
{
    return g_atomic_rc_box_new0(Notes);
}

Notes *notes_ref(Notes *notes)
{
    return notes ? g_atomic_rc_box_acquire(notes) : NULL;
}

static void notes_clear(void *data)
{
    Notes *notes = data;
    for (int place = 0; place < PLACE_COUNT; place++) {
        if (notes->above[place])
            g_string_free(notes->above[place], TRUE);
        g_free(notes->beside[place]);
    }
}

void notes_unref(Notes *notes)
{
    if (notes)
        g_atomic_rc_box_release_full(notes, notes_clear);
}

static GString *text_above(Notes *notes, int place)
{
    if (!notes->above[place])
        notes->above[place] = g_string_new(NULL);
    return notes->above[place];
}

/* Keeps one blank line wherever the file had any. `end` is a line too. */
static void append_spaced(GString *text, const KeyLine *first, const KeyLine *end)
{
    for (const KeyLine *line = first; line < end; line++) {
        key_line_append(text, line);
        if (key_line_follows_blank(line + 1))
            g_string_append_c(text, '\n');
    }
}

void notes_keep(Notes *notes, int place, const KeyLine *first, const KeyLine *end)
{
    /* At a section's end, a blank line would hand the comments after it to the next section. */
    if (place == PLACE_SECTION_END || place == PLACE_FILE_END)
        for (const KeyLine *line = first; line < end; line++)
            key_line_append(text_above(notes, place), line);
    else if (first < end)
        append_spaced(text_above(notes, place), first, end);
}

void notes_keep_overridden(Notes *notes, int place, const KeyLine *line)
{
    GString *text = text_above(notes, place);
    g_string_append(text, "# ");
    key_line_append(text, line);
}

void notes_keep_section(Notes *notes, const KeyLine *first, const KeyLine *header)
{
    GString *text = text_above(notes, PLACE_FILE_END);
    g_string_append_c(text, '\n');
    append_spaced(text, first, header);
    key_line_append(text, header);
}

void notes_set_beside(Notes *notes, int place, const char *comment)
{
    g_free(notes->beside[place]);
    notes->beside[place] = *comment ? g_strdup(comment) : NULL;
}

const char *notes_above(const Notes *notes, int place)
{
    return notes && notes->above[place] ? notes->above[place]->str : "";
}

const char *notes_beside(const Notes *notes, int place)
{
    return notes && notes->beside[place] ? notes->beside[place] : "";
}

#include "lecture/notes.h"

#include <string.h>

#include "files/digest.h"
#include "import/drawing-record.h"

struct Notes {
    GString *above[ANCHOR_COUNT];
    char *beside[ANCHOR_COUNT];
    char *unread[ANCHOR_COUNT];
    GHashTable *drawings; /* from the digest of a drawing's record to its Notes; may be NULL */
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
    for (int anchor = 0; anchor < ANCHOR_COUNT; anchor++) {
        if (notes->above[anchor])
            g_string_free(notes->above[anchor], TRUE);
        g_free(notes->beside[anchor]);
        g_free(notes->unread[anchor]);
    }
    g_clear_pointer(&notes->drawings, g_hash_table_unref);
}

void notes_unref(Notes *notes)
{
    if (notes)
        g_atomic_rc_box_release_full(notes, notes_clear);
}

static GString *text_above(Notes *notes, int anchor)
{
    if (!notes->above[anchor])
        notes->above[anchor] = g_string_new(NULL);
    return notes->above[anchor];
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

void notes_keep_line(Notes *notes, int anchor, const KeyLine *line)
{
    key_line_append(text_above(notes, anchor), line);
}

void notes_keep(Notes *notes, int anchor, const KeyLine *first, const KeyLine *end)
{
    /* At a section's end, a blank line would hand the comments after it to the next section. */
    if (anchor == ANCHOR_SECTION_END || anchor == ANCHOR_FILE_END)
        for (const KeyLine *line = first; line < end; line++)
            notes_keep_line(notes, anchor, line);
    else if (first < end)
        append_spaced(text_above(notes, anchor), first, end);
}

void notes_keep_overridden(Notes *notes, int anchor, const KeyLine *line)
{
    GString *text = text_above(notes, anchor);
    g_string_append(text, "# ");
    key_line_append(text, line);
}

void notes_keep_section(Notes *notes, const KeyLine *first, const KeyLine *header)
{
    GString *text = text_above(notes, ANCHOR_FILE_END);
    g_string_append_c(text, '\n');
    append_spaced(text, first, header);
    key_line_append(text, header);
}

void notes_set_beside(Notes *notes, int anchor, const char *comment)
{
    g_free(notes->beside[anchor]);
    notes->beside[anchor] = *comment ? g_strdup(comment) : NULL;
}

void notes_set_semicolon_comment(Notes *notes, int anchor, const char *semicolon)
{
    g_autofree char *comment = g_strconcat("#", semicolon + 1, NULL);
    notes_set_beside(notes, anchor, comment);
}

void notes_set_unread(Notes *notes, int row, const char *value)
{
    g_free(notes->unread[row]);
    notes->unread[row] = g_strdup(value);
}

const char *notes_unread(const Notes *notes, int row)
{
    return notes ? notes->unread[row] : NULL;
}

const char *notes_above(const Notes *notes, int anchor)
{
    return notes && notes->above[anchor] ? notes->above[anchor]->str : "";
}

const char *notes_beside(const Notes *notes, int anchor)
{
    return notes && notes->beside[anchor] ? notes->beside[anchor] : "";
}

static Digest key_of(const Drawing *drawing)
{
    const char *record = drawing_record(drawing);
    g_autoptr(GBytes) bytes = g_bytes_new_static(record, strlen(record));
    return digest_of(bytes);
}

Notes *notes_open_drawing(Notes *notes, const Drawing *drawing)
{
    if (!notes->drawings)
        notes->drawings =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)notes_unref);
    const Digest key = key_of(drawing);
    if (!g_hash_table_contains(notes->drawings, key.text))
        g_hash_table_insert(notes->drawings, g_strdup(key.text), notes_new());
    return g_hash_table_lookup(notes->drawings, key.text);
}

const Notes *notes_of_drawing(const Notes *notes, const Drawing *drawing)
{
    return notes && notes->drawings ? g_hash_table_lookup(notes->drawings, key_of(drawing).text)
                                    : NULL;
}

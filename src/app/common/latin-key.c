#include "app/common/latin-key.h"

#include <stdbool.h>

static bool is_latin_letter(guint key)
{
    return key >= GDK_KEY_a && key <= GDK_KEY_z;
}

/* For a keyboard with no Latin layout at all: the letter at that place on a US one, by the key
 * codes of X11 and Wayland. */
static guint letter_at_place(guint code)
{
    static const struct {
        guint first;
        const char *letters;
    } rows[] = {{24, "qwertyuiop"}, {38, "asdfghjkl"}, {52, "zxcvbnm"}};
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        if (code >= rows[i].first && code < rows[i].first + strlen(rows[i].letters))
            return (guint)rows[i].letters[code - rows[i].first];
    return GDK_KEY_VoidSymbol;
}

static guint letter_in_any_layout(GdkDisplay *display, guint code)
{
    g_autofree GdkKeymapKey *entries = NULL;
    g_autofree guint *keys = NULL;
    int count = 0;
    gdk_display_map_keycode(display, code, &entries, &keys, &count);
    for (int i = 0; i < count; i++)
        if (entries[i].level == 0 && is_latin_letter(keys[i]))
            return keys[i];
    return letter_at_place(code);
}

static bool layout_has(GdkDisplay *display, guint layout, guint key)
{
    g_autofree GdkKeymapKey *entries = NULL;
    int count = 0;
    gdk_display_map_keyval(display, key, &entries, &count);
    for (int i = 0; i < count; i++)
        if (entries[i].group == (int)layout)
            return true;
    return false;
}

guint latin_key_of(GdkEvent *event)
{
    const guint key = gdk_keyval_to_lower(gdk_key_event_get_keyval(event));
    if (is_latin_letter(key) || gdk_keyval_to_unicode(key) == 0)
        return key;

    GdkDisplay *display = gdk_event_get_display(event);
    const guint letter = letter_in_any_layout(display, gdk_key_event_get_keycode(event));
    return is_latin_letter(letter) && !layout_has(display, gdk_key_event_get_layout(event), letter)
               ? letter
               : key;
}

#include "scene/word-list.h"

GStrv word_list_split(const char *text)
{
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    if (g_ascii_strcasecmp(text, WORD_LIST_EMPTY) == 0)
        return g_strv_builder_end(words);

    g_auto(GStrv) items = g_strsplit_set(text, ",; \t", -1);
    int count = 0;
    for (char **item = items; *item != NULL; item++) {
        if (**item != '\0') {
            g_strv_builder_add(words, *item);
            count++;
        }
    }
    return count > 0 ? g_strv_builder_end(words) : NULL;
}

void word_list_add(GString *list, const char *word)
{
    g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", word);
}

char *word_list_finish(GString *list)
{
    if (list->len == 0)
        g_string_append(list, WORD_LIST_EMPTY);
    return g_string_free(list, FALSE);
}

int word_list_find(const char *const *words, const char *word)
{
    for (int i = 0; words[i] != NULL; i++)
        if (g_ascii_strcasecmp(words[i], word) == 0)
            return i;
    return -1;
}

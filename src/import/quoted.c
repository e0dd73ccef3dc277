#include "import/quoted.h"

#include <string.h>

typedef const char *const Pair[2];

static Pair quotes[] = {{"\"", "\""},     {"'", "'"},           {"`", "`"},
                        {"\\\"", "\\\""}, {"&quot;", "&quot;"}, {"“", "”"},
                        {"”", "”"},       {"‘", "’"},           {"„", "“"}};

static Pair spellings[] = {
    {"&lt;", "<"},   {"&gt;", ">"},   {"&amp;", "&"},      {"&quot;", "\""}, {"&apos;", "'"},
    {"&nbsp;", " "}, {"&Tab;", " "},  {"&NewLine;", "\n"}, {"&minus;", "-"}, {"\\n", "\n"},
    {"\\r", " "},    {"\\t", " "},    {"\\\n", "\n"},      {"\\\"", "\""},   {"\\'", "'"},
    {"\\/", "/"},    {"\u00A0", " "}, {"\u202F", " "},     {"\u2212", "-"},
};

/* The one whose first text stands here, or NULL. */
static Pair *pair_at(const char *text, Pair *pairs, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (*text == *pairs[i][0] && strncmp(text, pairs[i][0], strlen(pairs[i][0])) == 0)
            return &pairs[i];
    return NULL;
}

size_t quoted_opener(const char *text)
{
    Pair *pair = pair_at(text, quotes, G_N_ELEMENTS(quotes));
    return pair != NULL ? strlen((*pair)[0]) : 0;
}

char *quoted_take(const char **cursor, bool *closed)
{
    const char *closer = (*pair_at(*cursor, quotes, G_N_ELEMENTS(quotes)))[1];
    const size_t length = strlen(closer);
    const char *start = *cursor + quoted_opener(*cursor);
    const char *end = start;
    while (*end != '\0' && strncmp(end, closer, length) != 0)
        end += *end == '\\' && end[1] != '\0' ? 2 : 1;
    *closed = *end != '\0';
    *cursor = *closed ? end + length : end;
    return quoted_decode(start, (size_t)(end - start));
}

/* Takes such as &#10; or &#xA;, if it stands at the cursor. */
static bool take_numbered(const char **cursor, GString *text)
{
    if (strncmp(*cursor, "&#", 2) != 0)
        return false;
    const bool hexadecimal = g_ascii_tolower((*cursor)[2]) == 'x';
    char *end;
    const guint64 code = g_ascii_strtoull(*cursor + 2 + hexadecimal, &end, hexadecimal ? 16 : 10);
    if (*end != ';' || code == 0 || code > G_MAXUINT32 || !g_unichar_validate((gunichar)code))
        return false;
    g_string_append_unichar(text, g_unichar_isspace((gunichar)code) ? ' ' : (gunichar)code);
    *cursor = end + 1;
    return true;
}

char *quoted_decode(const char *text, size_t length)
{
    g_autofree char *whole = g_strndup(text, length);
    GString *plain = g_string_sized_new(length);
    for (const char *at = whole; *at != '\0';) {
        Pair *spelling = pair_at(at, spellings, G_N_ELEMENTS(spellings));
        if (spelling != NULL) {
            g_string_append(plain, (*spelling)[1]);
            at += strlen((*spelling)[0]);
        } else if (!take_numbered(&at, plain)) {
            g_string_append_c(plain, *at++);
        }
    }
    return g_string_free(plain, FALSE);
}

#include "text/json-value.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

static const char *past_space(const char *at)
{
    while (g_ascii_isspace(*at))
        at++;
    return at;
}

/* The comma, colon or closing bracket after a value, or the text's end. NULL if a string or a
 * bracket in the value stays open. */
static const char *end_of_value(const char *at)
{
    int depth = 0;
    bool quoted = false;
    for (; *at != '\0'; at++) {
        if (*at == '"')
            quoted = !quoted;
        else if (quoted)
            at += *at == '\\' && at[1] != '\0';
        else if (depth == 0 && strchr(",:]}", *at) != NULL)
            break;
        else
            depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
    }
    return depth == 0 && !quoted ? at : NULL;
}

static char *copy_value(const char *at)
{
    const char *end = end_of_value(at);
    return end != NULL ? g_strstrip(g_strndup(at, end - at)) : NULL;
}

char *json_value_member(const char *text, const char *key)
{
    if (text == NULL)
        return NULL;
    g_autofree char *quoted = g_strconcat("\"", key, "\"", NULL);
    const char *at = past_space(text);
    at += *at == '{';
    for (const char *end; (end = end_of_value(at)) != NULL && (*end == ':' || *end == ',');
         at = end + 1)
        if (*end == ':' && g_str_has_prefix(past_space(at), quoted))
            return copy_value(end + 1);
    return NULL;
}

char *json_value_first(const char *text)
{
    return text != NULL && *past_space(text) == '[' ? copy_value(past_space(text) + 1) : NULL;
}

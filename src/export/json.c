#include "export/json.h"

#include "text/notation.h"

Json json_start(int line_depth)
{
    return (Json){.text = g_string_new(NULL), .line_depth = line_depth, .empty = true};
}

char *json_finish(Json *json)
{
    return g_string_free(g_string_append_c(g_steal_pointer(&json->text), '\n'), FALSE);
}

static void break_line(Json *json, int depth)
{
    g_string_append_printf(json->text, "\n%*s", 2 * depth, "");
}

static void put(Json *json, const char *key, const char *token)
{
    if (!json->empty)
        g_string_append(json->text, json->depth > json->line_depth ? ", " : ",");
    if (json->depth > 0 && json->depth <= json->line_depth)
        break_line(json, json->depth);
    if (key) {
        g_string_append_c(json->text, '"');
        g_string_append(json->text, key);
        g_string_append(json->text, "\": ");
    }
    g_string_append(json->text, token);
    json->empty = false;
}

static void open_with(Json *json, const char *key, const char *bracket)
{
    put(json, key, bracket);
    json->depth++;
    json->empty = true;
}

static void close_with(Json *json, char bracket)
{
    if (!json->empty && json->depth <= json->line_depth)
        break_line(json, json->depth - 1);
    g_string_append_c(json->text, bracket);
    json->depth--;
    json->empty = false;
}

void json_open_object(Json *json, const char *key)
{
    open_with(json, key, "{");
}

void json_close_object(Json *json)
{
    close_with(json, '}');
}

void json_open_array(Json *json, const char *key)
{
    open_with(json, key, "[");
}

void json_close_array(Json *json)
{
    close_with(json, ']');
}

void json_put_null(Json *json, const char *key)
{
    put(json, key, "null");
}

void json_put_number(Json *json, const char *key, double value)
{
    if (isfinite(value))
        put(json, key, notation_exact(value + 0.0).text); /* the sum turns −0 into 0 */
    else
        json_put_null(json, key);
}

void json_put_positive(Json *json, const char *key, int value)
{
    json_put_number(json, key, value > 0 ? value : (double)NAN);
}

void json_put_bool(Json *json, const char *key, bool value)
{
    put(json, key, value ? "true" : "false");
}

void json_put_string(Json *json, const char *key, const char *value)
{
    put(json, key, "\"");
    for (const char *c = value; *c; c++) {
        if (*c == '"' || *c == '\\' || g_ascii_iscntrl(*c))
            g_string_append_printf(json->text, "\\u%04x", (unsigned)*c);
        else
            g_string_append_c(json->text, *c);
    }
    g_string_append_c(json->text, '"');
}

void json_put_pair(Json *json, const char *key, Point pair)
{
    json_open_array(json, key);
    json_put_number(json, NULL, pair.x);
    json_put_number(json, NULL, pair.y);
    json_close_array(json);
}

void json_put_placement(Json *json, const Arc *arc)
{
    json_put_number(json, "radius", arc->radius);
    json_put_number(json, "start", arc->start);
    json_put_number(json, "ratio", arc->ratio);
    json_put_number(json, "rotation", arc->rotation);
    json_put_pair(json, "centre", arc->centre);
    json_put_number(json, "grid", arc->grid > 0 ? arc->grid : (double)NAN);
}

void json_put_word(Json *json, const char *key, const char *word)
{
    if (word != NULL && *word != '\0')
        json_put_string(json, key, word);
    else
        json_put_null(json, key);
}

/* A JSON writer. That of json-glib 1.6 turns 1e18 into 1e+18.0, which is not JSON. */
#pragma once

#include <glib.h>

#include "geometry/methods/arc.h"

typedef struct {
    GString *text;
    int depth;
    int line_depth; /* items deeper than this share their parent's line */
    bool empty;     /* the innermost array or object has no item yet */
} Json;

Json json_start(int line_depth);

/* The document, ending in a newline. The caller frees it. */
char *json_finish(Json *json);

/* `key` is NULL in an array, and for the outermost value. */
void json_open_object(Json *json, const char *key);
void json_close_object(Json *json);
void json_open_array(Json *json, const char *key);
void json_close_array(Json *json);

/* JSON has no infinity and no NAN: those become null. */
void json_put_number(Json *json, const char *key, double value);

/* A count or an order, for which 0 means that there is none: null. */
void json_put_positive(Json *json, const char *key, int value);

void json_put_bool(Json *json, const char *key, bool value);
/* NULL and "" are null. */
void json_put_word(Json *json, const char *key, const char *word);

void json_put_string(Json *json, const char *key, const char *value);
void json_put_null(Json *json, const char *key);

void json_put_pair(Json *json, const char *key, Point pair);

/* The keys "radius", "start", "ratio", "rotation", "centre" and "grid". */
void json_put_placement(Json *json, const Arc *arc);

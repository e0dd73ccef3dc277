/* Reading the files of 120-digit values in reference/. */
#pragma once

#include <json-glib/json-glib.h>

#include "support.h"

/* `count` is how many cases the file must have. */
void reference_each(const char *name, guint count, void (*check)(JsonObject *expected));

/* All but the points, the weights and the zeros. */
Arc reference_arc(JsonObject *options);

/* The errors' are fractions of their peaks. */
typedef struct {
    double points;
    double errors;
    double mean;
    double extrema;
} Tolerances;

void reference_check(const Subject *subject, JsonObject *expected, Tolerances within);

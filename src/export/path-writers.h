/* One writer for each format. Private to the paths. */
#pragma once

#include <glib.h>

#include "geometry/measure/subject.h"

typedef struct {
    const Arc *arc;
    const Subject *subject;
    int samples;
} PathRequest;

/* All but CSV take only polynomial curves up to degree 3. */
bool path_write_svg(const PathRequest *request, GString *text, GError **error);
bool path_write_postscript(const PathRequest *request, GString *text, GError **error);
bool path_write_tikz(const PathRequest *request, GString *text, GError **error);
bool path_write_cairo(const PathRequest *request, GString *text, GError **error);
bool path_write_csv(const PathRequest *request, GString *text, GError **error);

/* The one table of settings, behind the options, the file keys and --help. */
#pragma once

#include "import/drawing-pool.h"
#include "scene/scene.h"

/* Sets one setting, named in any letter case, from text as a person types it. On failure the scene
 * is untouched, and the error is one line that names the setting and what is allowed.
 * The scene borrows the drawing of `path` from `pool`, which may be NULL for any other setting. */
bool settings_parse(Scene *scene, const char *name, const char *text, DrawingPool *pool,
                    GError **error);

/* The setting's value as text that reads back exactly, in any locale. The caller frees it. */
char *settings_format(const Scene *scene, const char *name);

/* Rows count from 0. Several settings given together are applied in this order: `segments` turns
 * `fewest` off, `tolerance` turns it on, and `fewest` itself has the last word. */
enum { SETTINGS_COUNT = 50 };

/* The row of a name in any letter case, or −1. */
int settings_find(const char *name);

const char *settings_name(int row);

/* Whether a semicolon can part the items of its value. */
bool settings_is_list(int row);

/* Whether it is one of the staging's, whose names a released file may have used for anything. */
bool settings_is_staging(int row);

bool settings_applies(int row, MethodId method);

/* NULL if the setting has an effect in the scene; or else the id of a method that gives it one. */
const char *settings_needed_method(int row, const Scene *scene, CurveKind kind);

/* For --help: what stands for the value, and a line on what the setting does; both translated. */
const char *settings_placeholder(int row);
const char *settings_summary(int row);

/* What is allowed, as a translated phrase. The caller frees it. */
char *settings_allowed(int row);

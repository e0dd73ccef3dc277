/* Running the real program, which $ARCSCOPE names. Arguments are as a shell would take them. */
#pragma once

#include <json-glib/json-glib.h>

#include "support.h"

/* No display, and the C locale. */
void program_init(int *argc, char ***argv);

Run *program_run(const char *arguments);

/* Both demand success, and nothing on standard error. */
char *program_output(const char *arguments);
JsonNode *program_json(const char *arguments);

/* Nothing on standard output, and one line on standard error that holds `why`. */
void assert_program_fails(const char *arguments, int status, const char *why);

/* By a path such as "curves.0.points.3.1". A negative index counts from the end. */
JsonNode *node_at(JsonNode *root, const char *path);
double number_at(JsonNode *root, const char *path);
int length_at(JsonNode *root, const char *path);

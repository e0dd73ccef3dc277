/* What the tests of every layer above geometry share. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "geometry/measure/solve.h"
#include "import/drawing-pool.h"
#include "lecture/lecture.h"
#include "scene/scene.h"

#define GERMAN "de_DE.UTF-8"

#define assert_contains(text, part) support_assert_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) support_assert_contains(text, part, false, __FILE__, __LINE__)

void support_assert_contains(const char *text, const char *part, bool wanted, const char *file,
                             int line);

/* The measurement of any scene that has no drawing. */
#define NO_DRAWING (&(const Measurement){.kind = CURVE_OF_METHOD})

/* A pool that lasts as long as the test program. */
DrawingPool *lasting_pool(void);

/* The default scene, changed by words such as "method=best degree=2". Its drawing is borrowed from
 * lasting_pool(). */
Scene scene_of(const char *settings);

/* A lecture of these scenes, each the lines of its keys; the list ends with NULL. */
Lecture *lecture_of(const char *const *scenes);

/* Six scenes that leave nothing out, of which the first two differ only in L. */
Lecture *plain_lecture(void);

/* Adds a test that runs in an empty folder of its own. */
void add_test_in_folder(const char *name, GTestFunc test);

void remove_tree(const char *path);
void write_file(const char *path, const char *text);
char *read_file(const char *path);
int count_files(const char *folder);

/* Each is false, and marks the test as skipped, if the thing is missing. */
bool have_tool(const char *name);
bool have_german(void);

/* Switches this process to the German locale and messages. False as have_german() is. */
bool speak_german(void);

typedef struct {
    int status;
    char *out;
    char *err;
} Run;

/* Runs a shell command, which must not die of a signal. */
Run *run_shell(const char *format, ...) G_GNUC_PRINTF(1, 2);
void run_free(Run *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Run, run_free)

/* The standard output of a command that must succeed. */
char *output_of(const char *command);

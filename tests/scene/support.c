#include "support.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <string.h>
#include <sys/wait.h>

#include "config.h"
#include "lecture/lecture-read.h"
#include "scene/settings.h"

void support_assert_contains(const char *text, const char *part, bool wanted, const char *file,
                             int line)
{
    if ((strstr(text, part) != NULL) != wanted)
        g_error("%s:%d: \"%s\" is %s in: %s", file, line, part, wanted ? "missing" : "unwanted",
                text);
}

DrawingPool *lasting_pool(void)
{
    static DrawingPool *pool;
    if (pool == NULL)
        pool = drawing_pool_new();
    return pool;
}

Scene scene_of(const char *settings)
{
    Scene scene = scene_default();
    g_auto(GStrv) words = g_strsplit(settings, " ", -1);
    for (char **word = words; *word; word++) {
        g_auto(GStrv) pair = g_strsplit(*word, "=", 2);
        g_autoptr(GError) error = NULL;
        settings_parse(&scene, pair[0], pair[1], lasting_pool(), &error);
        g_assert_no_error(error);
    }
    return scene;
}

void remove_tree(const char *path)
{
    g_autoptr(GDir) folder =
        g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_assert_cmpint(g_remove(path), ==, 0);
}

static void run_in_folder(const void *test)
{
    g_autofree char *home = g_get_current_dir();
    g_autofree char *folder = g_dir_make_tmp("arcscope-test-XXXXXX", NULL);
    g_assert_cmpint(g_chdir(folder), ==, 0);
    (*(const GTestFunc *)test)();
    g_assert_cmpint(g_chdir(home), ==, 0);
    remove_tree(folder);
}

void add_test_in_folder(const char *name, GTestFunc test)
{
    g_test_add_data_func_full(name, g_memdup2(&test, sizeof test), run_in_folder, g_free);
}

void write_file(const char *path, const char *text)
{
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

char *read_file(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

int count_files(const char *folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    int count = 0;
    while (g_dir_read_name(listing))
        count++;
    return count;
}

bool have_tool(const char *name)
{
    g_autofree char *path = g_find_program_in_path(name);
    if (!path)
        g_test_skip_printf("%s is not installed", name);
    return path != NULL;
}

bool have_german(void)
{
    const bool built = g_getenv("LOCPATH") != NULL;
    if (!built)
        g_test_skip("the German locale's source is not installed");
    return built;
}

bool speak_german(void)
{
    if (!have_german())
        return false;
    g_assert_nonnull(setlocale(LC_ALL, GERMAN));
    bindtextdomain(GETTEXT_PACKAGE, g_getenv("CATALOGUES"));
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    return true;
}

Run *run_shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *command = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_test_message("%s", command);

    Run *run = g_new0(Run, 1);
    const char *argv[] = {"/bin/sh", "-c", command, NULL};
    int wait_status = 0;
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &run->out,
                               &run->err, &wait_status, NULL));
    g_assert_true(WIFEXITED(wait_status));
    run->status = WEXITSTATUS(wait_status);
    return run;
}

void run_free(Run *run)
{
    g_free(run->out);
    g_free(run->err);
    g_free(run);
}

char *output_of(const char *command)
{
    g_autoptr(Run) run = run_shell("%s", command);
    if (run->status != 0)
        g_error("%s gave status %d: %s%s", command, run->status, run->err, run->out);
    return g_steal_pointer(&run->out);
}

Lecture *lecture_of(const char *const *scenes)
{
    g_autoptr(GString) text = g_string_new("[Lecture]\nformat=1\ntitle=Practice\n");
    for (int i = 0; scenes[i] != NULL; i++)
        g_string_append_printf(text, "\n[Scene %d]\ntitle=Step %d\n%s\n", i + 1, i + 1, scenes[i]);
    g_autoptr(GBytes) bytes = g_bytes_new(text->str, text->len);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    Lecture *lecture = lecture_parse(bytes, "practice", warnings, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(warnings->len > 0 ? warnings->pdata[0] : NULL, ==, NULL);
    return lecture;
}

Lecture *plain_lecture(void)
{
    return lecture_of((const char *const[]){
        "method=custom\nalpha=90\nsegments=1\nhandle=0.5521\ngain=500\nlock=0.0004",
        "method=custom\nalpha=90\nsegments=1\nhandle=0.5517\ngain=500\nlock=0.0004",
        "method=midpoint", "method=scaled", "method=quartic", "method=best", NULL});
}

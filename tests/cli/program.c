#include "program.h"

#include <string.h>

void program_init(int *argc, char ***argv)
{
    g_unsetenv("DISPLAY");
    g_unsetenv("WAYLAND_DISPLAY");
    g_unsetenv("LANGUAGE");
    g_setenv("LC_ALL", "C", TRUE);
    g_test_init(argc, argv, NULL);
}

Run *program_run(const char *arguments)
{
    return run_shell("\"$ARCSCOPE\" %s", arguments);
}

char *program_output(const char *arguments)
{
    g_autoptr(Run) run = program_run(arguments);
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, 0);
    g_assert_true(g_utf8_validate(run->out, -1, NULL));
    return g_steal_pointer(&run->out);
}

JsonNode *program_json(const char *arguments)
{
    g_autofree char *full = g_strconcat(arguments, " --json", NULL);
    g_autofree char *text = program_output(full);
    g_autoptr(GError) error = NULL;
    JsonNode *root = json_from_string(text, &error);
    g_assert_no_error(error);
    return root;
}

void assert_program_fails(const char *arguments, int status, const char *why)
{
    g_autoptr(Run) run = program_run(arguments);
    assert_contains(run->err, why);
    g_assert_cmpint(run->status, ==, status);
    g_assert_cmpstr(run->out, ==, "");
    g_assert_true(g_str_has_prefix(run->err, "arcscope: "));
    g_assert_cmpstr(strchr(run->err, '\n'), ==, "\n");
    g_assert_true(g_utf8_validate(run->err, -1, NULL));
}

JsonNode *node_at(JsonNode *root, const char *path)
{
    g_auto(GStrv) steps = g_strsplit(path, ".", -1);
    JsonNode *node = root;
    for (char **step = steps; *step; step++) {
        if (JSON_NODE_HOLDS_ARRAY(node)) {
            JsonArray *array = json_node_get_array(node);
            const gint64 index = g_ascii_strtoll(*step, NULL, 10);
            node = json_array_get_element(
                array, (guint)(index < 0 ? json_array_get_length(array) + index : index));
        } else {
            node = json_object_get_member(json_node_get_object(node), *step);
        }
        if (!node)
            g_error("There is nothing at %s", path);
    }
    return node;
}

double number_at(JsonNode *root, const char *path)
{
    JsonNode *node = node_at(root, path);
    g_assert_true(JSON_NODE_HOLDS_VALUE(node));
    return json_node_get_double(node);
}

int length_at(JsonNode *root, const char *path)
{
    return (int)json_array_get_length(json_node_get_array(node_at(root, path)));
}

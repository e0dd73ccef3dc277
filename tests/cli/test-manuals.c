/* The man page, the manual and the completion keep up with the program. */
#include <string.h>

#include "cli/options.h"
#include "program.h"

static char *read_source(const char *path)
{
    return read_file(g_test_get_filename(G_TEST_DIST, path, NULL));
}

static void assert_mentions(const char *text, const char *before, const char *name)
{
    g_autofree char *mention = g_strconcat(before, name, NULL);
    assert_contains(text, mention);
}

static void test_every_option(void)
{
    g_autofree char *help = program_output("--help");
    g_autofree char *man = read_source("data/arcscope.1");
    g_autofree char *manual = read_source("docs/command-line.md");
    g_autofree char *format = read_source("docs/lecture-format.md");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        assert_mentions(help, "--", option_get(id)->name);
        assert_mentions(man, "\\-\\-", option_get(id)->name);
        assert_mentions(manual, "--", option_get(id)->name);
    }
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        assert_mentions(help, "--", settings_name(row));
        assert_mentions(man, "\\-\\-", settings_name(row));
        assert_mentions(format, "| `", settings_name(row));
    }
}

/* The last word is the one being typed. */
static GStrv complete(const char *words)
{
    g_autoptr(Run) run = run_shell(
        "bash -c 'source \"$G_TEST_SRCDIR/data/arcscope.bash\"; COMP_WORDS=(arcscope \"$@\"); "
        "COMP_CWORD=$#; _arcscope; echo -n \"${COMPREPLY[*]}\"' bash %s",
        words);
    g_assert_cmpstr(run->err, ==, "");
    return g_strsplit(run->out, " ", -1);
}

static void assert_completes(const char *words, const char *expected)
{
    g_auto(GStrv) offers = complete(words);
    g_autofree char *joined = g_strjoinv(" ", offers);
    g_assert_cmpstr(joined, ==, expected);
}

static void test_completes_options(void)
{
    for (CommandId command = 0; command < COMMAND_COUNT; command++) {
        g_autofree char *words = g_strconcat(command_get(command)->name, " --", NULL);
        g_auto(GStrv) offers = complete(words);
        guint expected = 0;
        for (int row = 0; row < SETTINGS_COUNT; row++)
            expected += command_takes_setting(command, row);
        for (OptionId id = 0; id < OPTION_COUNT; id++) {
            g_autofree char *option = g_strconcat("--", option_get(id)->name, NULL);
            g_assert_cmpint(g_strv_contains((const char *const *)offers, option), ==,
                            command_takes_option(command, id));
            expected += command_takes_option(command, id);
        }
        g_assert_cmpuint(g_strv_length(offers), ==, expected);
    }
}

static void test_completes_values(void)
{
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        g_autofree char *words = g_strdup_printf("--%s ''", settings_name(row));
        g_auto(GStrv) offers = complete(words);
        Scene scene = scene_default();
        for (char **offer = offers; *offer; offer++)
            g_assert_true(settings_parse(&scene, settings_name(row), *offer, NULL));
    }
    g_auto(GStrv) methods = complete("report --method ''");
    g_assert_cmpuint(g_strv_length(methods), ==, METHOD_COUNT);

    write_file("talk.arcscope", "");
    write_file("tables.txt", "");
    assert_completes("ta", "table talk.arcscope");
    assert_completes("--page tolerance report ta", "talk.arcscope");
    assert_completes("--panel table --pre", "--present");
    assert_completes("path --format = ti", "tikz");
    assert_completes("--compare best,mi", "best,midpoint best,minimax");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    g_test_add_func("/manuals/every-option", test_every_option);
    g_test_add_func("/manuals/completes-options", test_completes_options);
    add_test_in_folder("/manuals/completes-values", test_completes_values);
    return g_test_run();
}

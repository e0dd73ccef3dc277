/* The man page, the manual and the completion keep up with the program. */
#include <string.h>

#include "cli/options.h"
#include "program.h"
#include "text/phrase.h"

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
        g_autoptr(GString) in_roff = g_string_new(option_get(id)->name);
        g_string_replace(in_roff, "-", "\\-", 0);
        assert_mentions(man, "\\-\\-", in_roff->str);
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

static bool is_value(int row, const char *word)
{
    Scene scene = scene_default();
    return settings_parse(&scene, settings_name(row), word, lasting_pool(), NULL);
}

/* A keyword is a word that --help gives for the setting, before any example, and that is a value by
 * itself. Returns how many there are. */
static int check_keywords(int row, const char *const *offers)
{
    g_autofree char *allowed = settings_allowed(row);
    g_auto(GStrv) parts = g_strsplit(allowed, "such as", 2);
    g_auto(GStrv) words = g_regex_split_simple("[^a-z-]+", parts[0], 0, 0);
    int count = 0;
    for (char **word = words; *word; word++) {
        if (**word == '\0' || !is_value(row, *word))
            continue;
        count++;
        if (!g_strv_contains(offers, *word))
            g_test_fail_printf("--%s does not offer %s", settings_name(row), *word);
    }
    return count;
}

static void test_completes_settings(void)
{
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        g_autofree char *words = g_strdup_printf("--%s ''", settings_name(row));
        g_auto(GStrv) offers = complete(words);
        for (char **offer = offers; *offer; offer++)
            if (!is_value(row, *offer))
                g_test_fail_printf("--%s offers %s, and refuses it", settings_name(row), *offer);
        const int keywords = check_keywords(row, (const char *const *)offers);
        if (row == settings_find("method"))
            g_assert_cmpint(keywords, ==, METHOD_COUNT);
    }
}

/* --help lists these after “One of”, and before any default. */
static void test_completes_choices(void)
{
    static const OptionId choices[] = {OPTION_FORMAT, OPTION_STYLE};
    for (size_t i = 0; i < G_N_ELEMENTS(choices); i++) {
        const Option *option = option_get(choices[i]);
        g_auto(GStrv) offers = complete(phrase("--%s ''", option->name).text);
        g_autofree char *list = g_strjoinv(", ", offers);
        g_auto(GStrv) summary = g_strsplit(option->summary, " (", 2);
        const Phrase offered = phrase("One of %s", list);
        g_assert_cmpstr(offered.text, ==, summary[0]);
    }
}

static void test_completes_values(void)
{
    assert_completes("--degree ''", "2 3 4 5 6 7 8 9");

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
    g_test_add_func("/manuals/completes-settings", test_completes_settings);
    g_test_add_func("/manuals/completes-choices", test_completes_choices);
    add_test_in_folder("/manuals/completes-values", test_completes_values);
    return g_test_run();
}

/* Every subcommand takes a drawing in every way that it can be handed over. */
#include "program.h"

static const char icon[] = "<svg width='48mm' viewBox='0 0 48 48'>"
                           "<path id='corner' d='M10 0C10 5.5 5.5 10 0 10'/></svg>";

static void check_subcommand(const char *subcommand)
{
    static const char *const ways[][2] = {
        {"", "icon"},
        {"", "packed"},
        {"", "page.html"},
        {"", "--path \"$(cat icon)\""},
        {"", "\"data:image/svg+xml;base64,$(base64 icon)\""},
        {"cat icon |", "-"},
        {"cat packed |", "--path -"},
        {"cat page.html |", "/dev/stdin"},
    };
    g_autofree char *arguments = g_strconcat(subcommand, " icon.svg", NULL);
    g_autofree char *expected = program_output(arguments);
    g_autoptr(GRegex) name = g_regex_new("^.*\"name\":.*\n", G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *unnamed = g_regex_replace_literal(name, expected, -1, 0, "", 0, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autoptr(Run) run =
            run_shell("%s \"$ARCSCOPE\" %s %s", ways[i][0], subcommand, ways[i][1]);
        g_autofree char *output = g_regex_replace_literal(name, run->out, -1, 0, "", 0, NULL);
        g_assert_cmpstr(run->err, ==, "");
        g_assert_cmpstr(output, ==, unnamed);
    }
}

static void test_every_subcommand(void)
{
    write_file("icon.svg", icon);
    g_free(
        output_of("cp icon.svg icon; gzip <icon >packed; (echo '<p>A<br>'; cat icon) >page.html"));
    check_subcommand("inspect --json");
    check_subcommand("report --json");
    check_subcommand("table --json");
    check_subcommand("path --method minimax --format data");

    g_free(program_output("export icon.svg --size 400x300 --figure curve --output named.png"));
    g_free(program_output("export - --size 400x300 --figure curve --output piped.png <icon"));
    g_free(output_of("cmp named.png piped.png"));
}

static void test_lectures(void)
{
    write_file("talk", "[Scene 1]\nalpha=10\n[Scene 2]\ncaption=<svg> and d=\"M0 0\"\nalpha=20\n");
    g_autoptr(JsonNode) named = program_json("report talk --scene 2");
    g_assert_cmpfloat(number_at(named, "alpha"), ==, 20);
    g_autoptr(JsonNode) piped = program_json("report - --scene 2 <talk");
    g_assert_cmpfloat(number_at(piped, "alpha"), ==, 20);
    assert_program_fails("inspect talk", 2, "it is a lecture");
}

static void test_refusals(void)
{
    write_file("icon", icon);
    write_file("font", "wOF2");
    assert_program_fails("report - </dev/null", 2, "Cannot read standard input: it is empty");
    assert_program_fails("inspect - <.", 1, "Cannot read standard input");
    assert_program_fails("report icon --scene 1", 2, "needs a lecture file");
    assert_program_fails("report icon --path 'M0 0h1'", 2, "only one drawing");
    assert_program_fails("report font", 2, "needs --glyph");
    assert_program_fails("report --font font --glyph O", 2, "WOFF2");
    assert_program_fails("report --font Inter-Bolt --glyph O", 2, "Bold, Bold Italic");
}

static void test_the_face_is_named(void)
{
    g_autoptr(Run) run = program_run("path --font Inter-Bold --glyph ● --format data");
    g_assert_cmpstr(run->err, ==, "arcscope: note: the glyph is “●” in Inter Bold\n");
    g_assert_true(g_str_has_prefix(run->out, "M "));
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    add_test_in_folder("/inputs/every-subcommand", test_every_subcommand);
    add_test_in_folder("/inputs/lectures", test_lectures);
    add_test_in_folder("/inputs/refusals", test_refusals);
    g_test_add_func("/inputs/the-face-is-named", test_the_face_is_named);
    return g_test_run();
}

/* Web pages from the real program. tests/web opens them in a browser. */
#include "program.h"
#include "text/phrase.h"

static void write_talk(void)
{
    write_file("talk.arcscope", "[Lecture]\nformat=1\n[Scene 1]\ncontrols=none\nanswer=So\n");
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"talk.arcscope --output a.html --scene 1", "--scene does not go with a web page"},
        {"talk.arcscope --output a.html --alpha 9", "--alpha does not go with a web page"},
        {"talk.arcscope --output a.html --style dark", "--style does not go with a web page"},
        {"talk.arcscope --output a.html --handout", "ends in .pdf"},
        {"talk.arcscope --course --output folder", "takes no file"},
        {"--course --output folder --alpha 9", "--alpha does not go with --course"},
        {"--course --handout --output folder", "--handout does not go with --course"},
        {"--course --output a.html", "needs a folder"},
        {"--course", "needs --output"},
        {"long.arcscope --output a.html", "at most 300 scenes, and this lecture has 301"},
    };
    write_talk();
    g_free(output_of("(printf '[Lecture]\\nformat=1\\n'; seq -f '[Scene %g]' 301) >long.arcscope"));
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_program_fails(phrase("export %s", cases[i][0]).text, 2, cases[i][1]);
    assert_program_fails("export talk.arcscope --output absent/a.html", 1, "absent/a.html");
    assert_program_fails("export --course --output talk.arcscope", 1, "Not a directory");
    g_assert_cmpint(count_files("."), ==, 2);
}

static void test_names(void)
{
    write_talk();
    g_free(program_output("export talk.arcscope --output 'Week <1>.HTM'"));
    g_autofree char *html = read_file("Week <1>.HTM");
    assert_contains(html, "<html lang=\"en\">");
    assert_contains(html, "<title>Week &lt;1&gt;</title>");
    assert_contains(html, "download=\"Week &lt;1&gt;.arcscope\"");
}

static void test_one_scene(void)
{
    g_free(program_output("export --method quartic --motion 'n from 2 to 4' --output a.html"));
    g_autofree char *html = read_file("a.html");
    assert_contains(html, "Quartic · α = 360° · n = 4");
    assert_contains(html, "type=\"range\" autocomplete=\"off\" max=\"2\" value=\"2\"");
}

static void test_description(void)
{
    g_free(program_output("export --circle no --method free --segments 1 --alpha 90 "
                          "--points '0 0; 4 1' --controls none --output a.html"));
    g_autofree char *html = read_file("a.html");
    assert_contains(html, "degree 1. P₀ = (0.00; 0.00). P₁ = (4.00; 1.00).");
    assert_lacks(html, "true circle");
}

static void test_language(void)
{
    if (!have_german())
        return;
    write_talk();
    g_free(output_of("LC_ALL=" GERMAN " \"$ARCSCOPE\" export talk.arcscope --output a.html"));
    g_autofree char *html = read_file("a.html");
    assert_contains(html, "<html lang=\"de\">");
    assert_contains(html, "<summary>Antwort</summary>");
    assert_contains(html, "1,961×10⁻⁴");
    assert_contains(html, "viewBox=\"0 0 1040 500\"");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    add_test_in_folder("/web/refusals", test_refusals);
    add_test_in_folder("/web/names", test_names);
    add_test_in_folder("/web/one-scene", test_one_scene);
    add_test_in_folder("/web/description", test_description);
    add_test_in_folder("/web/language", test_language);
    return g_test_run();
}

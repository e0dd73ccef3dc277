/* Options, files, refusals and exit statuses. */
#include "cli/cli.h"
#include "config.h"
#include "program.h"

static const char talk[] =
    "[Lecture]\nformat=1\n"
    "[Scene 1]\ntitle=Opening\ncaption=a < b & <b>\nalpha=90\ntolerance=1e-9\n"
    "[Scene 2]\nmethod=rational\nsegments=1\n";

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"report --start 2e6", "an angle from −1×10⁶ deg to 1×10⁶ deg, such as"},
        {"report --alpha 0", "alpha “0”: expected an angle from 0.001° to 360°"},
        {"report --alpha nan", "alpha"},
        {"report --alpha 1e999", "alpha"},
        {"report --alpha abc", "alpha"},
        {"--alpha abc", "alpha"},
        {"report --alpha \"$(printf '9\\n\\377')\"", "alpha"},
        {"report --segments 0", "segments “0”: expected a whole number from 1 to 1024"},
        {"report --segments 1000000000", "1 to 1024"},
        {"report --method splinter", "method “splinter”: expected one of osculating, midpoint"},
        {"report --method free --points '1 0; 1 1; 0 1' --weights '1 -1 1'", "would have a pole"},
        {"report --weights '1 1' --method free --points '1 0; 1 1; 0 1'", "the curve has 3 points"},
        {"report --method free --points '1 0; nan 1; 0 1'", "Invalid points"},
        {"report --segments 1", "use at least 2 segments"},
        {"report --method best --degree 2 --ends curvature", "degree 3"},
        {"report --tolerance 1e-30", "1024 segments"},
        {"report --tolerance 0.1 --segments 4", "--segments and --tolerance"},
        {"report --samples 0", "samples"},
        {"report --alpha", "--alpha needs a value"},
        {"report --alpha --json", "--alpha needs a value"},
        {"report --json=yes", "--json takes no value"},
        {"report --alp 90", "Unknown option “--alp”"},
        {"report -j", "Unknown option"},
        {"report --scene 1", "needs a lecture file"},
        {"report a.arcscope b.arcscope", "at most one"},
        {"report --present", "not an option of “report”"},
        {"methods --alpha 90", "not an option of “methods”"},
        {"methods a.arcscope", "reads no file"},
        {"--json", "needs a subcommand"},
        {"repot", "Unknown command “repot”"},
        {"path", "needs --format"},
        {"path --format dxf", "svg, postscript, tikz, cairo, csv"},
        {"path --format svg --samples 4", "--format csv"},
        {"path --format svg --method quartic --degree 3", "csv"},
        {"export", "needs --output"},
        {"export --output a.jpg", ".svg, .pdf or .png"},
        {"export --output a.png --size 100", "1920x1080"},
        {"export --output a.png --size 0x100", "64 to 16384"},
        {"export --output a.png --size 16384x16384", "too large for PNG"},
        {"export --output a.png --figure moon", "valley"},
        {"export --output a.png --style sepia", "light, dark, print"},
        {"export --output a.png --segments 1", "use at least 2 segments"},
        {"export --output a.pdf --handout", "needs a lecture file"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_program_fails(cases[i][0], 2, cases[i][1]);
    g_assert_cmpint(count_files("."), ==, 0);
}

static void test_io_failures(void)
{
    assert_program_fails("report absent.arcscope", 1, "Cannot read absent.arcscope: No such file");
    assert_program_fails("export --output absent/a.svg", 1, "Cannot write absent/a.svg");
    assert_program_fails("report >/dev/full", 1, "standard output: No space left");
    assert_program_fails("--version >&-", 1, "standard output");

    write_file("a.svg", "old");
    g_autoptr(Run) run = run_shell("ulimit -f 1; \"$ARCSCOPE\" export --output a.svg");
    g_assert_cmpint(run->status, ==, 1);
    assert_contains(run->err, "File too large");
    g_autofree char *kept = read_file("a.svg");
    g_assert_cmpstr(kept, ==, "old");
    g_assert_cmpint(count_files("."), ==, 1);
}

static void test_lecture(void)
{
    write_file("talk.arcscope", talk);
    g_autoptr(JsonNode) first = program_json("report talk.arcscope");
    g_assert_cmpfloat(number_at(first, "segments"), ==, 8);
    g_autoptr(JsonNode) overridden = program_json("--segments 2 report talk.arcscope");
    g_assert_cmpfloat(number_at(overridden, "alpha"), ==, 90);
    g_assert_cmpfloat(number_at(overridden, "segments"), ==, 2);

    assert_program_fails("report talk.arcscope --scene 2", 2, "at least 3 segments");
    assert_program_fails("report talk.arcscope --scene 3", 2, "from 1 to 2");
    write_file("bad.arcscope", "[Scene 1]\nratio=0\n");
    assert_program_fails("bad.arcscope", 2, "bad.arcscope, line 2, [Scene 1]: Invalid ratio");
}

static void test_warnings(void)
{
    write_file("talk.arcscope", "[Scene 1]\nhue=red\n");
    g_autoptr(Run) run = program_run("report talk.arcscope --handle 0.5");
    g_assert_cmpint(run->status, ==, 0);
    assert_contains(run->err, "warning: talk.arcscope, line 2");
    assert_contains(run->err, "warning: --handle has no effect without --method custom");
    assert_lacks(run->out, "warning");
}

static void assert_same_picture(const char *a, const char *b, bool same)
{
    g_autoptr(Run) run = run_shell("\"$ARCSCOPE\" export --size 400×300 --output a.png %s && "
                                   "\"$ARCSCOPE\" export --size 400x300 --output b.png %s && "
                                   "cmp -s a.png b.png",
                                   a, b);
    g_assert_cmpstr(run->err, ==, "");
    g_assert_cmpint(run->status, ==, same ? 0 : 1);
}

static void test_figures(void)
{
    assert_same_picture("", "--figure all --style print", true);
    assert_same_picture("--figure handle", "--page handle --panel page", true);
    assert_same_picture("--figure phi", "--panel phi", true);
    assert_same_picture("--figure phi", "--figure curve", false);
    assert_same_picture("", "--style dark", false);
}

static void test_lecture_export(void)
{
    if (!have_tool("pdftotext"))
        return;
    write_file("talk.arcscope", talk);
    g_free(program_output("export talk.arcscope --output scene.pdf"));
    g_autofree char *scene = output_of("pdftotext scene.pdf - && pdfinfo scene.pdf");
    assert_contains(scene, "Opening");
    assert_contains(scene, "a < b & <b>");
    assert_contains(scene, "1920 x 1080");

    g_free(program_output("export talk.arcscope --handout --output all.PDF"));
    g_autofree char *handout = output_of("pdfinfo all.PDF | tr -s ' '");
    assert_contains(handout, "Pages: 2");
    assert_program_fails("export talk.arcscope --handout --output a.png", 2, "ends in .pdf");
    assert_program_fails("export talk.arcscope --handout --output a.pdf --alpha 9", 2, "--alpha");
}

static int expect_bare(const Launch *launch)
{
    g_assert_false(launch->scene_given);
    g_assert_null(launch->lecture);
    g_assert_true(launch->present);
    return 7;
}

static int expect_lecture(const Launch *launch)
{
    const Scene expected = scene_of("method=rational segments=1 gain=500");
    g_assert_true(launch->scene_given && !launch->present);
    g_assert_true(scene_equal(&launch->scene, &expected));
    g_assert_cmpstr(launch->path, ==, "talk.arcscope");
    g_assert_cmpint(launch->slide, ==, 1);
    g_assert_cmpfloat(lecture_slide(launch->lecture, 1)->scene.gain, ==, 0);
    return 8;
}

static int expect_failure(const Launch *launch)
{
    g_assert_null(launch->lecture);
    assert_contains(launch->failure, "absent.arcscope");
    return 9;
}

/* The second scene is out of reach, which is for the window to explain. */
static void test_window(void)
{
    write_file("talk.arcscope", talk);
    g_auto(GStrv) bare = g_strsplit("--present", " ", -1);
    g_auto(GStrv) full = g_strsplit("talk.arcscope --scene 2 --gain ×500", " ", -1);
    g_assert_cmpint(cli_run(bare, expect_bare), ==, 7);
    g_assert_cmpint(cli_run(full, expect_lecture), ==, 8);
    g_auto(GStrv) desktop = g_strsplit("--dialogs absent.arcscope", " ", -1);
    g_assert_cmpint(cli_run(desktop, expect_failure), ==, 9);
}

static void test_help(void)
{
    g_autofree char *version = program_output("--version");
    g_assert_cmpstr(version, ==, "arcscope " PACKAGE_VERSION "\n");
    g_autofree char *path = program_output("path -h");
    assert_contains(path, "--format");
    assert_contains(path, "--alpha");
    assert_lacks(path, "--json");
    g_autofree char *methods = program_output("methods --help");
    assert_lacks(methods, "--alpha");
}

/* A copy of the program stands for one that was built or installed there. */
static void test_finds_catalogues(void)
{
    static const char *const layouts[][2] = {
        {"build/src", "build/po"},
        {"prefix/bin", "prefix/share/locale"},
    };
    if (!have_german() || !have_tool("msgfmt"))
        return;
    write_file("de.po", "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                        "msgid \"Usage:\"\nmsgstr \"Prüftext\"\n"
                        "msgid \"[SCENE] [--json]\"\nmsgstr \"[SZENE] [--json]\"\n"
                        "msgid \"FILE\"\nmsgstr \"GRÖSSE\"\n"
                        "msgid \"ANGLE\"\nmsgstr \"SEHR-LANGER-WINKEL\"\n");
    for (size_t i = 0; i < G_N_ELEMENTS(layouts); i++) {
        g_autoptr(Run) run =
            run_shell("bin=%s catalogues=%s/de/LC_MESSAGES; mkdir -p $bin $catalogues && "
                      "cp \"$ARCSCOPE\" $bin && msgfmt -o $catalogues/arcscope.mo de.po && "
                      "ln -sf $bin/arcscope link && LC_ALL=" GERMAN " ./link --help",
                      layouts[i][0], layouts[i][1]);
        assert_contains(run->out, "Prüftext");
        assert_contains(run->out, "arcscope table [SZENE] [--json]\n");
        assert_contains(run->out, "\n  --output GRÖSSE       The file");
        assert_contains(run->out,
                        "\n  --alpha SEHR-LANGER-WINKEL\n                        The angle");
    }
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    add_test_in_folder("/usage/refusals", test_refusals);
    add_test_in_folder("/usage/io-failures", test_io_failures);
    add_test_in_folder("/usage/lecture", test_lecture);
    add_test_in_folder("/usage/warnings", test_warnings);
    add_test_in_folder("/usage/figures", test_figures);
    add_test_in_folder("/usage/lecture-export", test_lecture_export);
    add_test_in_folder("/usage/window", test_window);
    g_test_add_func("/usage/help", test_help);
    add_test_in_folder("/usage/finds-catalogues", test_finds_catalogues);
    return g_test_run();
}

/* Drawings as people copy them, each as pasted text and as the content of a file. */
#include <string.h>

#include "import/drawing-load.h"
#include "import/file-content.h"
#include "import/import-limits.h"
#include "outlines.h"
#include "text/text.h"

#define DATA "M1 2L3 4"
#define PATH "<path d='" DATA "'/>"
#define SVG "<svg>" PATH "</svg>"
#define OTHER "<svg><path d='M0 0L9 9'/></svg>"
#define BASE64 "PHN2Zz48cGF0aCBkPSdNMSAyTDMgNCcvPjwvc3ZnPg"
#define PERCENTS "%3Csvg%3E%3Cpath%20d='M1%202L3%204'/%3E%3C%2Fsvg%3E"

/* `note` is a part of its only note, or NULL if it has none. */
static void assert_reads(const char *text, const char *data, const char *note)
{
    g_test_message("%s", text_excerpt(text).text);
    write_file("file", text);
    g_assert_cmpint(file_content_peek("file"), ==, FILE_SVG);
    for (int from_file = 0; from_file < 2; from_file++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(Drawing) drawing =
            from_file ? drawing_load("file", NULL, &error) : drawing_from_text(text, NULL, &error);
        g_assert_no_error(error);
        assert_same_segments(drawing, data);
        g_autofree char *notes = notes_of(drawing);
        if (note == NULL)
            g_assert_cmpstr(notes, ==, "");
        else
            assert_contains(notes, note);
        g_assert_cmpuint(drawing->notes->len, ==, note != NULL);
    }
}

static void assert_all_read(const char *const *texts)
{
    for (; *texts != NULL; texts++)
        assert_reads(*texts, DATA, NULL);
}

static void test_path_data(void)
{
    assert_all_read((const char *const[]){
        DATA,
        "\xef\xbb\xbf " DATA "\r\n",
        "M1\u00A02&#10;L3&#x20;4",
        "d=" DATA,
        "d=\"" DATA "\"",
        " d = '" DATA "' />",
        "d=“" DATA "”",
        "fill=\"none\" d=\"M1 2&#10;&#9;L3 4\" stroke=red",
        "d={\"" DATA "\"}",
        "class='m-10' d='" DATA "'",
        "d={`" DATA "`}",
        "d=\"M0 0L2 2\" transform=\"translate(1 2)\"",
        "clip-path: path(evenodd, \"M1 2 \\\n L3 4\");",
        "<p style=\"offset-path: path(&quot;" DATA "&quot;)\">",
        "{\"d\": \"M1 2\\nL3 4\"},",
        "new Path2D('M1 2' +\n 'L3 4');",
        NULL,
    });
    assert_reads("d='" DATA "'\nd='M5 6L7 8'", DATA "M5 6L7 8", NULL);
    assert_reads("d=\"" DATA, DATA, "no closing quote");
    assert_reads("a { d: path('" DATA "'); transform: scale(2) }", DATA, "transforms");
}

static void test_shapes(void)
{
    assert_all_read((const char *const[]){
        PATH,
        "<path d='" DATA "'>",
        "<path d='" DATA "'",
        "<path d='" DATA "'></path></g></svg>",
        "<LINE X1=1 Y1=2 X2=3 Y2=4>",
        "<g transform='translate(1 2)'><line x2=2 y2=2/>",
        "<Icon><line x1={1} y1={2} x2={3} y2={\"4\"} {...rest} onClick={() => go()} /></Icon>",
        "<style>.off{display:none}</style><circle class='off' r='1'/>" PATH,
        "<!-- <circle r='1'/> -->" PATH,
        "```html\n" PATH "\n```",
        NULL,
    });
    assert_reads("<path d='" DATA "'><br><path d='M5 6L7 8'>", DATA "M5 6L7 8", NULL);
    assert_reads("<path d='" DATA "' transform={turn}/>", DATA, "“transform”");
    assert_reads("<path d='" DATA, DATA, "a quote is missing");
}

static void test_pages(void)
{
    assert_all_read((const char *const[]){
        "<!doctype html><meta charset=utf-8><p>a&nbsp;b & c<br>" SVG "<p>1 < 2",
        "<html xmlns='http://www.w3.org/1999/xhtml'><body>" SVG "</body></html>",
        "<!-- " OTHER " --><script>a = \"" OTHER "\"</script>" SVG,
        "<svg aria-hidden class=icon @click='go'><title>&copy;</title><path d='" DATA "'></svg>",
        "<p><SVG><svg viewbox='0 0 1 1' width=2 height=2><line x1=.5 y1=1 x2=1.5 y2=2></svg></SVG>",
        "const Icon = () => (<svg {...props}>{/* <circle r='1'/> */}" PATH "</svg>);",
        "\"<svg>\\n<path d=\\\"" DATA "\\\"\\/><\\/svg>\"",
        SVG ";",
        NULL,
    });
    assert_reads("<p>\n" SVG "\n" OTHER, DATA, "Only SVG 1 of 2 is read, which starts at line 2");
    assert_reads(SVG OTHER, DATA, "Only SVG 1 of 2");
    assert_reads("<svg></svg>\n\n" SVG, DATA, "Only SVG 2 of 2 is read, which starts at line 3");
    assert_reads("<p><svg><use href=#a /></svg><svg><path id=a d='" DATA "'/></svg>", DATA,
                 "SVG 1");
    assert_reads("<style>path{scale:2}</style>" SVG, DATA, "style sheets of the page");
    assert_reads("<div><svg>" PATH "</div>", DATA, "An end tag");
    assert_reads("<p>\n\n<svg>\n<path d='" DATA "X'/></svg>", DATA, "Line 4");
}

static void test_data_uris(void)
{
    assert_all_read((const char *const[]){
        "data:image/svg+xml;base64," BASE64 "==",
        "DATA:image/svg+xml;charset=utf-8;base64," BASE64,
        "data:image/svg+xml;base64,PHN2Zz48cGF0aCBkPSdNMSAy\nTDMgNCcvPjwvc3ZnPg%3D%3D",
        "data:application/octet-stream;base64," BASE64,
        "data:image/svg+xml," PERCENTS,
        "data:image/svg+xml;utf8,<svg width='100%'>" PATH "</svg>",
        "url(data:image/svg+xml;base64," BASE64 ") no-repeat",
        "url( data:image/svg+xml,<svg><g transform='scale(1)'>" PATH "</g></svg> )",
        "/* icon */ a { background: url(\"data:image/svg+xml," PERCENTS "\"); }",
        "<img alt='' src='data:image/svg+xml;base64," BASE64 "'>",
        "<img src=data:image/svg+xml;base64," BASE64 " alt=a>",
        "<p style=\"background: url(&quot;data:image/svg+xml," PERCENTS "&quot;)\">",
        "![icon](data:image/svg+xml;base64," BASE64 ")",
        NULL,
    });
}

static void test_ids_and_unit_are_kept(void)
{
    const Drawing *drawing = drawing_pool_read(
        lasting_pool(), "<p><svg width=2mm viewBox='0 0 1 1'><text/><circle id=dot r=1></svg>",
        NULL);
    g_assert_cmpstr(drawing_element(drawing, 0)->id, ==, "dot");
    g_assert_cmpfloat_with_epsilon(drawing->mm_per_unit, 2, 1e-14);
    g_assert_cmpuint(drawing->notes->len, ==, 1);
}

static void assert_refused(const char *name, const char *text, const char *why)
{
    g_autoptr(GError) error = NULL;
    write_file(name, text);
    g_assert_null(drawing_load(name, NULL, &error));
    assert_contains(error->message, why);
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"", "it is empty"},
        {"<html><p>Words", "no SVG and no path data"},
        {"<svg>" PATH, "not well-formed"},
        {"<svg><circle r='1/><path d='" DATA "'/></svg>", "not well-formed"},
        {"<!DOCTYPE svg [<!ENTITY r '1'>]><svg><circle r='&r;'></svg>", "not well-formed"},
        {"<vector><path android:pathData='" DATA "'/></vector>", "draw nothing"},
        {"data:image/png;base64,iVBORw0KGgo=", "is a PNG picture"},
        {"data:image/svg+xml;base64,PHN2Zz48cGF0aCBkPSdN", "not well-formed"},
        {"data:image/svg+xml;base64,", "it is empty"},
        {"data:image/svg+xml", "no comma"},
        {"[Scene 1]\ncaption=" SVG, "it is a lecture"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused("file", cases[i][0], cases[i][1]);
    assert_refused("file.svg", "<svg><circle r=1 /></svg>", "not well-formed");

    g_autoptr(GString) deep = g_string_new("<p><svg>");
    for (int i = 0; i < 2 * IMPORT_MAX_DEPTH; i++)
        g_string_append(deep, "<g>");
    assert_refused("file", deep->str, "nest more than");
}

static void test_what_a_file_is(void)
{
    static const struct {
        const char *name;
        const char *text;
        FileType type;
    } cases[] = {
        {"icon.png", SVG, FILE_SVG},
        {"icon.xml", "<svg><text>\n[Scene 1]</text></svg>", FILE_SVG},
        {"talk", "# d=\"" DATA "\"\n [ scene 1 ]\ncaption=" SVG, FILE_LECTURE},
        {"talk.arcscope", "method=minimax", FILE_LECTURE},
        {"talk", "method=minimax", FILE_UNKNOWN},
        {"font", "wOF2", FILE_FONT},
        {"photo.png", "\x89PNG", FILE_PICTURE},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_file(cases[i].name, cases[i].text);
        g_assert_cmpint(file_content_peek(cases[i].name), ==, cases[i].type);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test_in_folder("/snippet/path-data", test_path_data);
    add_test_in_folder("/snippet/shapes", test_shapes);
    add_test_in_folder("/snippet/pages", test_pages);
    add_test_in_folder("/snippet/data-uris", test_data_uris);
    g_test_add_func("/snippet/ids-and-unit-are-kept", test_ids_and_unit_are_kept);
    add_test_in_folder("/snippet/refusals", test_refusals);
    add_test_in_folder("/snippet/what-a-file-is", test_what_a_file_is);
    return g_test_run();
}

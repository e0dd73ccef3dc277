/* SVG files: shapes, structure, styles, encodings and limits. */
#include "import/drawing-load.h"
#include "import/import-limits.h"
#include "import/svg.h"
#include "outlines.h"

#define SVG                                                                                        \
    "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "          \
    "viewBox='0 0 200 100'>"
#define LINE "<line x2='1'/>"
#define UNIT_LINE "M 0 0 L 1 0"

static Drawing *read_bytes(const char *data, size_t size, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    return svg_read(bytes, NULL, error);
}

static Drawing *read_body(const char *body)
{
    g_autofree char *text = g_strconcat(SVG, body, "</svg>", NULL);
    g_autoptr(GError) error = NULL;
    Drawing *drawing = read_bytes(text, strlen(text), &error);
    g_assert_no_error(error);
    return drawing;
}

static void check_bodies(const char *const (*cases)[2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_test_message("%s", cases[i][0]);
        g_autoptr(Drawing) drawing = read_body(cases[i][0]);
        assert_same_segments(drawing, cases[i][1]);
    }
}

static void test_shapes(void)
{
    static const char *const cases[][2] = {
        {"<circle cx='1' r='2'/>", "M3 0A2 2 0 0 1-1 0A2 2 0 0 1 3 0"},
        {"<ellipse ry='2'/>", "M2 0A2 2 0 0 1-2 0A2 2 0 0 1 2 0"},
        {"<circle r='-1'/><ellipse rx='0' ry='1'/><rect width='1'/>", ""},
        {"<rect x='1' width='2' height='1'/>", "M1 0H3V1H1Z"},
        {"<rect width='2' height='1' rx='1' ry='0'/>", "M0 0H2V1H0Z"},
        {"<rect width='10' height='4' rx='3'/>",
         "M3 0H7A3 2 0 0 1 10 2A3 2 0 0 1 7 4H3A3 2 0 0 1 0 2A3 2 0 0 1 3 0"},
        {"<rect width='4' height='4' rx='-1' ry='9'/>", "M2 0A2 2 0 0 1 2 4A2 2 0 0 1 2 0"},
        {"<polygon points='0,0 1 0,1 1 7'/><polyline points='2 2 3-3'/>", "M0 0H1V1ZM2 2L3-3"},
        {"<line x1='10%' y1='10%' x2='1in' y2='2em' font-size='9pt'/>", "M20 10L96 24"},
    };
    check_bodies(cases, G_N_ELEMENTS(cases));
}

static void test_structure(void)
{
    static const char *const cases[][2] = {
        {"<g transform='translate(1 2)scale(2,-3)'><line x2='1' y2='1' "
         "transform='rotate(90)'/></g>",
         "M1 2L-1-1"},
        {"<line y2='1' transform='skewX(45), matrix(1 0 0 1 5 0)'/>", "M5 0L6 1"},
        {"<line x2='1' transform='rotate(180 1 1)'/>", "M2 2L1 2"},
        {"<line x2='1' style='transform:rotate(.5turn);transform-origin:1px 1px'/>", "M2 2L1 2"},
        {"<circle r='1' transform='scale(2,-1)'/>", "M2 0A2 1 0 0 0-2 0A2 1 0 0 0 2 0"},
        {"<line x2='1' transform='scale(0)'/><defs>" LINE "</defs><clipPath>" LINE "</clipPath>",
         ""},
        {"<defs><line id='a' x2='1'/></defs><use xlink:href='#a' y='1' transform='scale(2)'/>",
         "M0 2H2"},
        {"<symbol id='s' viewBox='0 0 1 1'>" LINE "</symbol><use href='#s' width='4' height='2'/>",
         "M1 0H3"},
        {"<symbol id='s' viewBox='0 0 1 1' width='3' height='3'>" LINE "</symbol><use href='#s'/>",
         "M0 0H3"},
        {"<svg x='1' width='4' height='2' viewBox='0 0 1 1' preserveAspectRatio='none'><line "
         "x2='100%'/></svg>",
         "M1 0H5"},
        {"<svg width='4' height='2' viewBox='0 0 1 1' preserveAspectRatio='xMinYMax slice'>" LINE
         "</svg>",
         "M0-2H4"},
        {"<switch><line x2='2' systemLanguage='xx'/>" LINE "<line x2='3'/></switch>", UNIT_LINE},
        {"<g id='g'>" LINE "<use href='#g' x='5'/></g>", UNIT_LINE},
    };
    check_bodies(cases, G_N_ELEMENTS(cases));
}

static void test_hidden(void)
{
    static const char *const cases[][2] = {
        {"<g display='none'><line x2='1' display='inline'/></g>", ""},
        {"<g style='fill:red; visibility: hidden'><line x2='2'/><line x2='1' "
         "visibility='visible'/></g>",
         UNIT_LINE},
        {"<style>/* .b{display:none} */ .a, #c {display:none}</style><line x2='2' class='x "
         "a'/><line id='c' x2='3'/><line class='b' x2='1'/>",
         UNIT_LINE},
        {"<style><![CDATA[g > line {display:none} #k {display:inline}]]></style><g><line "
         "x2='2'/><line id='k' x2='1'/></g>",
         UNIT_LINE},
        {"<line x2='1' style='display:inline'/><style>svg line {display:none !important}</style>",
         ""},
        {"<style>line {display:none}</style><line x2='1' style='display:inline'/>", UNIT_LINE},
        {"<g display='none'><line id='a' x2='1'/></g><use href='#a'/>", UNIT_LINE},
    };
    check_bodies(cases, G_N_ELEMENTS(cases));
}

static void test_skipped_things_are_named(void)
{
    g_autoptr(Drawing) drawing = read_body("<text>a</text><image/>\n<use href='other.svg#a'/><path "
                                           "d='M0 0h1 L' clip-path='url(#c)'/>");
    g_autofree char *notes = notes_of(drawing);
    static const char *const words[] = {"text", "images", "other.svg#a", "clipping",
                                        "Line 2: the <path>"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        assert_contains(notes, words[i]);
    assert_same_segments(drawing, UNIT_LINE);
}

static void test_size_of_a_unit(void)
{
    static const struct {
        const char *text;
        double millimetres;
    } cases[] = {{"<svg/>", 25.4 / 96},
                 {"<svg width='100mm' height='5cm' viewBox='0 0 100 50'/>", 1},
                 {"<svg width='1in' viewBox='0 0 2 2'/>", 12.7},
                 {"<svg width='100%' viewBox='0 0 2 2'/>", 25.4 / 96}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Drawing) drawing = drawing_from_text(cases[i].text, NULL, NULL);
        g_assert_cmpfloat_with_epsilon(drawing->mm_per_unit, cases[i].millimetres, 1e-14);
    }
}

static GBytes *gzipped(const char *data, size_t size)
{
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GZlibCompressor) gzip = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, 1);
    g_autoptr(GOutputStream) stream = g_converter_output_stream_new(memory, G_CONVERTER(gzip));
    g_assert_true(g_output_stream_write_all(stream, data, size, NULL, NULL, NULL) &&
                  g_output_stream_close(stream, NULL, NULL));
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(memory));
}

static void assert_reads(const char *data, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = read_bytes(data, size, &error);
    g_assert_no_error(error);
    assert_same_segments(drawing, UNIT_LINE);
    g_assert_cmpstr(drawing_element(drawing, 0)->id, ==, "é");
}

static void test_as_saved(void)
{
    static const char *const texts[] = {
        "<svg><line id='é' x2='1'/></svg>",
        "\xef\xbb\xbf\n  <?xml version='1.0'?>\r\n<svg><line id='é' x2='1'/></svg>",
        "<?xml version='1.0' encoding='ISO-8859-1'?><svg><line id='\xe9' x2='1'/></svg>",
        "<?xml version='1.0' encoding='UTF-8'?><svg><line id='\xe9' x2='1'/></svg>",
        "<s:svg xmlns:s='http://www.w3.org/2000/svg' xmlns:o='other'><o:line x2='2'/><s:line "
        "id='é' o:x2='2' x2='1'/></s:svg>",
        "<svg><defs><line id='é' x2='1'/></defs><use xlink:href='#é'/></svg>",
        "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd' [<!ENTITY ns "
        "'http://www.w3.org/2000/svg'><!ENTITY one '1'>]><svg xmlns='&ns;'><line id='é' "
        "x2='&one;'/></svg>",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_reads(texts[i], strlen(texts[i]));

    size_t size;
    g_autofree char *wide = g_convert(texts[1] + 3, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    assert_reads(wide, size);
    g_autoptr(GBytes) packed = gzipped(wide, size);
    assert_reads(g_bytes_get_data(packed, NULL), g_bytes_get_size(packed));
}

static void test_no_other_file_is_loaded(void)
{
    write_file("part.xml", "<line x2='2'/>");
    write_file("part.dtd", "<!ATTLIST line y2 CDATA '5'>");
    write_file("part.svg", "<svg><line id='a' x2='2'/></svg>");
    write_file("whole.svg",
               "<!DOCTYPE svg SYSTEM 'part.dtd' [<!ENTITY part SYSTEM 'part.xml'><!ENTITY % more "
               "SYSTEM 'part.dtd'>%more;]><svg>&part;<use href='part.svg#a'/>" LINE "</svg>");
    g_autoptr(Drawing) drawing = drawing_load("whole.svg", NULL, NULL);
    g_autofree char *notes = notes_of(drawing);
    assert_same_segments(drawing, UNIT_LINE);
    assert_contains(notes, "the entity “part”");
}

static void assert_refused(const char *data, size_t size, const char *why)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(read_bytes(data, size, &error));
    assert_contains(error->message, why);
}

static void assert_text_refused(GString *text, const char *why)
{
    assert_refused(text->str, text->len, why);
    g_string_free(text, TRUE);
}

static GString *repeated(const char *start, const char *part, int count, const char *end)
{
    GString *text = g_string_new(start);
    for (int i = 0; i < count; i++)
        g_string_append(text, part);
    return g_string_append(text, end);
}

static void test_refusals(void)
{
    assert_refused("", 0, "empty");
    assert_text_refused(g_string_new("\x89PNG"), "not SVG");
    assert_text_refused(g_string_new("<html/>"), "root is not <svg>");
    assert_text_refused(g_string_new("<svg>\n<g></svg>"), "line 2");
    assert_text_refused(g_string_new("\x1f\x8b\x08 damaged"), "gzip");
    assert_text_refused(repeated("<svg>", "<g>", IMPORT_MAX_DEPTH, ""), "nest more than 200");
    assert_text_refused(repeated("<svg><path d='M0 0", "h1", IMPORT_MAX_SEGMENTS + 1, "'/></svg>"),
                        "400000 segments");

    g_autofree char *blank = g_strnfill(IMPORT_MAX_BYTES + 1, ' ');
    g_autoptr(GBytes) packed = gzipped(blank, IMPORT_MAX_BYTES + 1);
    assert_refused(blank, IMPORT_MAX_BYTES + 1, "larger than 16 MiB");
    assert_refused(g_bytes_get_data(packed, NULL), g_bytes_get_size(packed),
                   "unpacks to more than 16 MiB");
}

static void test_expansion_is_limited(void)
{
    GString *entities = g_string_new("<!DOCTYPE svg [<!ENTITY e0 'x'>");
    GString *uses = g_string_new("<svg><g id='g0'/>");
    for (int level = 1; level < 16; level++) {
        g_string_append_printf(entities, "<!ENTITY e%d '", level);
        g_string_append_printf(uses, "<g id='g%d'>", level);
        for (int i = 0; i < 10; i++) {
            g_string_append_printf(entities, "&e%d;", level - 1);
            g_string_append_printf(uses, "<use href='#g%d'/>", level - 1);
        }
        g_string_append(entities, "'>");
        g_string_append(uses, "</g>");
    }
    assert_text_refused(g_string_append(entities, "]><svg id='&e15;'>&e15;</svg>"),
                        "entities expand");
    assert_text_refused(g_string_append(uses, "</svg>"), "through <use>");
}

static void cancel_at_once(int done G_GNUC_UNUSED, int all G_GNUC_UNUSED, void *cancellable)
{
    g_cancellable_cancel(cancellable);
}

static void test_cancelling(void)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_assert_null(
        drawing_from_text(LINE, &(Progress){cancellable, cancel_at_once, cancellable}, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/svg/shapes", test_shapes);
    g_test_add_func("/svg/structure", test_structure);
    g_test_add_func("/svg/hidden", test_hidden);
    g_test_add_func("/svg/skipped-things-are-named", test_skipped_things_are_named);
    g_test_add_func("/svg/size-of-a-unit", test_size_of_a_unit);
    g_test_add_func("/svg/as-saved", test_as_saved);
    g_test_add_func("/svg/refusals", test_refusals);
    g_test_add_func("/svg/expansion-is-limited", test_expansion_is_limited);
    g_test_add_func("/svg/cancelling", test_cancelling);
    add_test_in_folder("/svg/no-other-file-is-loaded", test_no_other_file_is_loaded);
    return g_test_run();
}

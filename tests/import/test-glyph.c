/* Glyphs of the installed fonts: Inter has cubics, and DejaVu Sans quadratics. */
#include "import/arc-list.h"
#include "import/font-file.h"
#include "import/glyph.h"
#include "import/overlap.h"
#include "outlines.h"

static void check_round(const char *font, const char *character, int arcs, int degree, int segments)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Drawing) drawing = glyph_from_font(font, character, &error);
    g_assert_no_error(error);
    g_assert_true(drawing->y_up && isnan(drawing->mm_per_unit));
    const Criteria criteria = criteria_default();
    g_autoptr(ArcList) list = drawing_find_arcs(drawing, &criteria, NULL, NULL);
    g_assert_cmpint(arc_list_count(list), ==, arcs);
    const DrawnArc *arc = arc_list_get(list, arc_list_ranked(list, 0));
    g_assert_true(arc->closed && true_arc_is_circular(&arc->truth));
    g_assert_cmpint(arc->degree, ==, degree);
    g_assert_cmpint(arc->segments, ==, segments);
    g_assert_cmpfloat(point_distance(arc->truth.centre, box_centre(drawing->bounds)), <, 2);
}

static void test_both_kinds(void)
{
    check_round("Inter", "●", 1, 3, 4);
    check_round("DejaVu Sans", "u+25cb", 2, 2, 8);
    check_round("DejaVu Sans Bold", "●", 1, 2, 12);
}

static void test_refusals(void)
{
    static const char *const cases[][3] = {{"No Such Font", "O", "No font named"},
                                           {"Inter", "OO", "one character"},
                                           {"Inter", "", "one character"},
                                           {"Inter", "\xff", "one character"},
                                           {"Inter", "U+10FFFD", "has no glyph"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(glyph_from_font(cases[i][0], cases[i][1], &error));
        assert_contains(error->message, cases[i][2]);
    }
    write_file("words.ttf", "These are only words.");
    g_autoptr(GError) error = NULL;
    g_assert_null(glyph_from_file("words.ttf", "O", &error));
    assert_contains(error->message, "not a TrueType or OpenType font");
}

static void assert_file_refused(const char *why)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(glyph_from_file("font", "O", &error));
    assert_contains(error->message, why);
}

static void test_formats_are_named(void)
{
    static const char *const cases[][2] = {{"wOFFOTTO", "is a WOFF font"},
                                           {"wOF2OTTO", "is a WOFF2 font"},
                                           {"%!PS-AdobeFont-1.0: Old", "is a Type 1 font"},
                                           {"STARTFONT 2.1", "is a bitmap font"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_file("font", cases[i][0]);
        assert_file_refused(cases[i][1]);
    }
}

/* DejaVu Sans with one more table, and with or without its outlines. */
static void write_font(bool outlines, const char *tag, const void *table, unsigned size)
{
    static const char *const kept[] = {"head", "maxp", "cmap", "name",
                                       "hhea", "hmtx", "loca", "glyf"};
    g_auto(FontFace) face = {0};
    g_assert_true(font_match("DejaVu Sans", &face, NULL));
    g_autoptr(hb_font_t) font = font_open(&face, NULL);
    hb_face_t *builder = hb_face_builder_create();
    for (size_t i = 0; i < G_N_ELEMENTS(kept) - (outlines ? 0 : 2); i++) {
        const hb_tag_t name = hb_tag_from_string(kept[i], -1);
        hb_blob_t *blob = hb_face_reference_table(hb_font_get_face(font), name);
        hb_face_builder_add_table(builder, name, blob);
        hb_blob_destroy(blob);
    }
    hb_blob_t *added = hb_blob_create(table, size, HB_MEMORY_MODE_READONLY, NULL, NULL);
    hb_face_builder_add_table(builder, hb_tag_from_string(tag, -1), added);
    hb_blob_t *whole = hb_face_reference_blob(builder);
    g_assert_true(g_file_set_contents("font", hb_blob_get_data(whole, NULL),
                                      hb_blob_get_length(whole), NULL));
    hb_blob_destroy(whole);
    hb_blob_destroy(added);
    hb_face_destroy(builder);
}

static void test_colour_and_bitmap_glyphs(void)
{
    enum { GLYPH_O = 50 };
    /* A header, the record of the O, and its one layer. */
    static const guint8 layers[] = {0, 0, 0, 1,       0, 0, 0, 14, 0, 0, 0, 20,
                                    0, 1, 0, GLYPH_O, 0, 0, 0, 1,  0, 1, 0, 0};
    static const guint8 bitmaps[] = {0, 2, 0, 0};
    write_font(false, "EBDT", bitmaps, sizeof bitmaps);
    assert_file_refused("“O” in DejaVu Sans Book is a bitmap glyph");
    write_font(false, "COLR", layers, sizeof layers);
    assert_file_refused("“O” in DejaVu Sans Book is a colour glyph");

    write_font(true, "COLR", layers, sizeof layers);
    g_autoptr(Drawing) coloured = glyph_from_file("font", "O", NULL);
    g_autofree char *notes = notes_of(coloured);
    assert_contains(notes, "its plain outline is measured");
    g_autoptr(Drawing) plain = glyph_from_file("font", "o", NULL);
    g_assert_cmpuint(plain->notes->len, ==, 0);
    g_autoptr(Drawing) space = glyph_from_file("font", " ", NULL);
    g_assert_cmpint(space->segments.count, ==, 0);
}

static void test_overlaps(void)
{
    static const struct {
        const char *data;
        bool overlaps;
    } cases[] = {
        {"M0 0H100V700H0ZM0 0H500V100H0Z", true},        /* an L of two bars, edge on edge */
        {"M0 0H500V500H0ZM100 100H200V200H100Z", true},  /* one within another */
        {"M0 0H300V300H100V100H400V200H0Z", true},       /* one that crosses itself */
        {"M0 0H500V500H0ZM100 100V200H200V100Z", false}, /* a counter */
        {"M0 0H100V700H0ZM100 0H500V100H100Z", false},   /* two that touch */
        {"M0 0H100V100H0ZM200 0V100H300V0Z", false},     /* a mirrored copy */
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Drawing) drawing = path_data_read(cases[i].data, NULL);
        g_assert_cmpint(contours_overlap(&drawing->segments), ==, cases[i].overlaps);
    }
    g_autoptr(Drawing) joined = glyph_from_font("DejaVu Sans", "Ç", NULL);
    g_autofree char *notes = notes_of(joined);
    assert_contains(notes, "overlapping contours");
    g_autoptr(Drawing) apart = glyph_from_font("DejaVu Sans", "Ö", NULL);
    g_assert_cmpuint(apart->notes->len, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/glyph/both-kinds", test_both_kinds);
    add_test_in_folder("/glyph/refusals", test_refusals);
    add_test_in_folder("/glyph/formats-are-named", test_formats_are_named);
    add_test_in_folder("/glyph/colour-and-bitmap-glyphs", test_colour_and_bitmap_glyphs);
    g_test_add_func("/glyph/overlaps", test_overlaps);
    return g_test_run();
}

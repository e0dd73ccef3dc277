/* A font's name gives the face that it names, or a refusal. */
#include <string.h>

#include "import/font-match.h"
#include "import/font-name.h"
#include "import/glyph.h"
#include "support.h"

static void assert_face(const char *name, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_auto(FontFace) face = {0};
    g_test_message("%s", name);
    font_match(name, &face, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(face.name.text, ==, expected);
}

static void test_spellings(void)
{
    static const char *const cases[][2] = {
        {"Inter", "Inter Regular"},
        {"Inter-12", "Inter Regular"},
        {"Inter-Bold", "Inter Bold"},
        {"inter bold", "Inter Bold"},
        {"“Inter Bold”", "Inter Bold"},
        {"Inter, Bold", "Inter Bold"},
        {"Inter:bold", "Inter Bold"},
        {"Inter-12:style=Bold", "Inter Bold"},
        {"Inter:weight=200:size=9", "Inter Bold"},
        {"Inter:postscriptname=Inter-Bold", "Inter Bold"},
        {"Inter:italic:bold", "Inter Bold Italic"},
        {"Inter:slant=italic:weight=light", "Inter Light Italic"},
        {"Inter Italic", "Inter Italic"},
        {"Inter Black:italic", "Inter Black Italic"},
        {"Inter,Inter Black:style=Black,Regular", "Inter Black"},
        {"dejavu-sans", "DejaVu Sans Book"},
        {"DejaVu Sans Regular", "DejaVu Sans Book"},
        {"dejavu-sans-mono-bold", "DejaVu Sans Mono Bold"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_face(cases[i][0], cases[i][1]);

    g_auto(FontFace) generic = {0};
    g_assert_true(font_match("sans-serif:bold", &generic, NULL));
    assert_contains(generic.name.text, "Bold");
}

static void test_no_face_stands_in(void)
{
    static const char *const styled[] = {"Inter-Bolt",       "InterBolt",        "Inter:bolt",
                                         "Inter:style=Wide", "Inter:stlye=Bold", "Inter:condensed",
                                         "Inter:weight=123"};
    for (size_t i = 0; i < G_N_ELEMENTS(styled); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(font_match(styled[i], &(FontFace){0}, &error));
        assert_contains(error->message, "The styles of Inter are: Thin, Thin Italic, ");
    }
    static const char *const unknown[] = {"Interlude Of None", "", ":", "\xff", "\\"};
    for (size_t i = 0; i < G_N_ELEMENTS(unknown); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(font_match(unknown[i], &(FontFace){0}, &error));
        g_assert_true(g_str_has_suffix(error->message, "is installed"));
    }
}

static const char *text_of(const FcPattern *font, const char *property)
{
    FcChar8 *text;
    g_assert_cmpint(FcPatternGetString(font, property, 0, &text), ==, FcResultMatch);
    return (const char *)text;
}

/* Instances of a variable font, which may be installed too, share their names. */
static void check_family(const char *family)
{
    g_autoptr(FcPattern) wanted =
        FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, FC_INDEX, FcTypeInteger, 0,
                       FC_VARIABLE, FcTypeBool, FcFalse, NULL);
    FcObjectSet *fields =
        FcObjectSetBuild(FC_FAMILY, FC_STYLE, FC_FULLNAME, FC_POSTSCRIPT_NAME, NULL);
    FcFontSet *fonts = FcFontList(NULL, wanted, fields);
    g_assert_cmpint(fonts->nfont, >, 1);
    for (int i = 0; i < fonts->nfont; i++) {
        const FcPattern *font = fonts->fonts[i];
        const Phrase face = phrase("%s %s", family, text_of(font, FC_STYLE));
        assert_face(face.text, face.text);
        assert_face(text_of(font, FC_POSTSCRIPT_NAME), face.text);
        assert_face(text_of(font, FC_FULLNAME), face.text);
        assert_face(phrase("%s:style=%s", family, text_of(font, FC_STYLE)).text, face.text);
    }
    FcFontSetDestroy(fonts);
    FcObjectSetDestroy(fields);
}

static void test_every_face(void)
{
    check_family("Inter");
    check_family("DejaVu Sans");
}

static guint32 number_at(const guint8 *at)
{
    return (guint32)at[0] << 24 | at[1] << 16 | at[2] << 8 | at[3];
}

static void put_number(guint8 *at, guint32 number)
{
    const guint32 big_endian = GUINT32_TO_BE(number);
    memcpy(at, &big_endian, sizeof big_endian);
}

/* A face of DejaVu, renamed to Tester, as the collection's face of this index. */
static void append_face(GByteArray *collection, size_t index, const char *name)
{
    g_auto(FontFace) face = {0};
    g_assert_true(font_match(name, &face, NULL));
    g_autofree guint8 *font = NULL;
    size_t size;
    g_assert_true(g_file_get_contents(face.path, (char **)&font, &size, NULL));
    for (size_t i = 0; i + 12 < size; i++) {
        if (memcmp(font + i, "DejaVu", 6) == 0)
            memcpy(font + i, (const char[6]){"Tester"}, 6);
        if (memcmp(font + i, "D\0e\0j\0a\0V\0u", 12) == 0)
            memcpy(font + i, "T\0e\0s\0t\0e\0r", 12);
    }
    for (size_t table = 0; table < font[5]; table++) {
        guint8 *offset = font + 20 + 16 * table;
        put_number(offset, number_at(offset) + collection->len);
    }
    put_number(collection->data + 12 + 4 * index, collection->len);
    g_byte_array_append(collection, font, (guint)size);
}

static void test_collection(void)
{
    static const guint8 header[20] = {'t', 't', 'c', 'f', 0, 1, 0, 0, 0, 0, 0, 2};
    g_autoptr(GByteArray) collection =
        g_byte_array_append(g_byte_array_new(), header, sizeof header);
    append_face(collection, 0, "DejaVu Sans");
    append_face(collection, 1, "DejaVu Sans Bold");
    g_assert_true(g_file_set_contents("both.ttc", (char *)collection->data, collection->len, NULL));
    g_assert_true(FcConfigAppFontAddFile(NULL, (const FcChar8 *)"both.ttc"));

    g_autoptr(Drawing) second = glyph_from_font("TesterSans-Bold", "O", NULL);
    g_autoptr(Drawing) alone = glyph_from_font("DejaVu Sans Bold", "O", NULL);
    g_assert_cmpstr(second->name, ==, "“O” in Tester Sans Bold");
    g_assert_cmpstr(drawing_data(second), ==, drawing_data(alone));
    g_autoptr(Drawing) first = glyph_from_file("both.ttc", "O", NULL);
    g_assert_cmpstr(first->name, ==, "“O” in Tester Sans Book");
    g_assert_cmpstr(drawing_data(first), !=, drawing_data(alone));
    FcConfigAppFontClear(NULL);
}

/* Ghostscript brings these as Type 1 and as OpenType. */
static void test_readable_twin(void)
{
    g_auto(FontFace) face = {0};
    if (!font_match("Nimbus Sans Narrow", &face, NULL)) {
        g_test_skip("Ghostscript's fonts are not installed");
        return;
    }
    g_assert_true(g_str_has_suffix(face.path, ".otf"));
    g_autoptr(Drawing) drawing = glyph_from_font("C059-BdIta", "O", NULL);
    g_assert_cmpstr(drawing->name, ==, "“O” in C059 Bold Italic");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/font-match/spellings", test_spellings);
    g_test_add_func("/font-match/no-face-stands-in", test_no_face_stands_in);
    g_test_add_func("/font-match/every-face", test_every_face);
    add_test_in_folder("/font-match/collection", test_collection);
    g_test_add_func("/font-match/readable-twin", test_readable_twin);
    return g_test_run();
}

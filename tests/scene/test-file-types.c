/* Which files are offered for opening, and what a picture is told. */
#include <string.h>

#include "files/file-types.h"
#include "import/drawing-load.h"
#include "lecture/lecture-load.h"
#include "support.h"

static void test_one_list_of_types(void)
{
    g_auto(GStrv) extensions = file_type_extensions();
    g_autofree char *all = g_strjoinv(" ", extensions);
    g_assert_cmpstr(all, ==, "arcscope svg svgz html htm ttf otf ttc otc");
    g_assert_cmpint(file_type_of("a.b/Icon.SVG"), ==, FILE_SVG);
    g_assert_cmpint(file_type_of("a.svg/icon"), ==, FILE_UNKNOWN);
    g_assert_cmpint(file_type_of("photo.jpeg"), ==, FILE_PICTURE);
}

static void test_pictures_are_named(void)
{
    static const struct {
        char start[16];
        const char *words;
    } files[] = {
        {"\x89PNG\r\n\x1a\n", "PNG picture"},
        {"\xff\xd8\xff\xe0", "JPEG picture"},
        {"GIF89a", "GIF picture"},
        {"RIFF1234WEBPVP8", "WebP picture"},
        {"BM12", "BMP picture"},
        {"II*", "TIFF picture"},
        {"%PDF-1.7", "PDF document"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        g_assert_true(g_file_set_contents("file", files[i].start, sizeof files[i].start, NULL));
        g_autoptr(GError) as_lecture = NULL;
        g_autoptr(GError) as_drawing = NULL;
        g_assert_null(lecture_load("file", NULL, &as_lecture));
        g_assert_null(drawing_load("file", NULL, &as_drawing));
        assert_contains(as_lecture->message, files[i].words);
        g_assert_cmpstr(as_drawing->message, ==, as_lecture->message);
    }
}

static void test_text_is_no_picture(void)
{
    static const char *const texts[] = {"", "B", "BMW and other cars", "[Lecture]\nformat=1\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GBytes) bytes = g_bytes_new_static(texts[i], strlen(texts[i]));
        g_assert_true(file_check_not_foreign(bytes, "file", NULL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file-types/one-list", test_one_list_of_types);
    add_test_in_folder("/file-types/pictures-are-named", test_pictures_are_named);
    g_test_add_func("/file-types/text-is-no-picture", test_text_is_no_picture);
    return g_test_run();
}

#include "import/file-content.h"

#include "files/encoding.h"
#include "files/load.h"
#include "import/gzip.h"
#include "import/import-limits.h"
#include "import/snippet.h"
#include "text/text.h"

bool file_content_is_lecture(const char *text)
{
    return *text != '<' && g_regex_match_simple("^[\\h\\p{Cf}]*+\\[[\\h\\p{Cf}]*+(lecture|scene)",
                                                text, G_REGEX_CASELESS | G_REGEX_MULTILINE, 0);
}

/* These are taken at their word, so that a damaged one is refused as what it was meant to be. */
static bool name_decides(const char *path)
{
    const FileType type = file_type_of(path);
    return type == FILE_SVG || type == FILE_FONT;
}

FileType file_content_type(const char *path, GBytes *bytes)
{
    if (name_decides(path))
        return file_type_of(path);
    if (file_font_format(bytes) != FONT_NONE)
        return FILE_FONT;
    if (!file_check_not_foreign(bytes, path, NULL))
        return file_type_of(path);
    if (gzip_is_packed(bytes))
        return FILE_SVG;

    g_auto(Guesses) guesses = {0};
    g_autofree char *decoded = encoding_decode(bytes, &guesses);
    if (decoded == NULL)
        return file_type_of(path);
    const char *text = text_trim(decoded);
    /* The reader of drawings says that it is empty, where that of lectures would ask for scenes. */
    if (*text == '\0' && file_type_of(path) == FILE_UNKNOWN)
        return FILE_SVG;
    if (file_content_is_lecture(text))
        return FILE_LECTURE;
    return *text == '<' || snippet_kind(text) != SNIPPET_NONE ? FILE_SVG : file_type_of(path);
}

FileType file_content_peek(const char *path)
{
    g_autoptr(GBytes) bytes = !name_decides(path) && g_file_test(path, G_FILE_TEST_IS_REGULAR)
                                  ? load_bytes(path, IMPORT_MAX_BYTES, NULL)
                                  : NULL;
    return bytes != NULL ? file_content_type(path, bytes) : file_type_of(path);
}

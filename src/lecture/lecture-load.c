#include "lecture/lecture-load.h"

#include "files/file-types.h"
#include "files/load.h"
#include "lecture/lecture-read.h"

/* One byte past the limit tells a file that is too large. */
static GBytes *read_file(const char *path, GError **error)
{
    return load_bytes(path, LECTURE_MAX_BYTES + 1, error);
}

Lecture *lecture_load(const char *path, GPtrArray *warnings, GError **error)
{
    g_autoptr(GBytes) bytes = read_file(path, error);
    return bytes != NULL && file_check_not_foreign(bytes, path, error)
               ? lecture_parse(bytes, path, warnings, error)
               : NULL;
}

bool lecture_file_differs(const char *path, const Digest *digest)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return false;
    g_autoptr(GBytes) bytes = read_file(path, NULL);
    return bytes != NULL && !g_str_equal(digest_of(bytes).text, digest->text);
}

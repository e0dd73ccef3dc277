/* Runs a fuzz target on each file of the corpus that its argument names, without libFuzzer. */
#include "fuzz.h"

static void replay(const void *path)
{
    g_autofree char *data = NULL;
    size_t size;
    g_assert_true(g_file_get_contents(path, &data, &size, NULL));
    g_assert_cmpint(LLVMFuzzerTestOneInput((const uint8_t *)data, size), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    g_autoptr(GDir) corpus = g_dir_open(argv[1], 0, NULL);
    g_assert_nonnull(corpus);
    for (const char *name; (name = g_dir_read_name(corpus));) {
        g_autofree char *test = g_strconcat("/corpus/", name, NULL);
        g_test_add_data_func_full(test, g_build_filename(argv[1], name, NULL), replay, g_free);
    }
    return g_test_run();
}

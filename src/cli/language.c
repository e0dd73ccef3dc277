#include "cli/language.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <stdbool.h>

#include "config.h"
#include "files/program-folder.h"

static bool holds_catalogue(const char *folder)
{
    for (const char *const *language = g_get_language_names(); *language; language++) {
        g_autofree char *path =
            g_build_filename(folder, *language, "LC_MESSAGES", GETTEXT_PACKAGE ".mo", NULL);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return true;
    }
    return false;
}

/* Looking from the executable serves the build folder, and a prefix that has been moved. */
static char *catalogue_folder(void)
{
    static const char *const nearby[] = {"../po", "../share/locale"};

    for (size_t i = 0; i < G_N_ELEMENTS(nearby); i++) {
        g_autofree char *folder = program_folder_resolve(nearby[i]);
        if (folder && holds_catalogue(folder))
            return g_steal_pointer(&folder);
    }
    return g_strdup(LOCALEDIR);
}

void language_init(void)
{
    setlocale(LC_ALL, "");
    g_autofree char *folder = catalogue_folder();
    bindtextdomain(GETTEXT_PACKAGE, folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

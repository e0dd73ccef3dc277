#include "files/program-folder.h"

#include <glib.h>

static const char *program_name;

void program_folder_init(const char *name)
{
    program_name = name;
}

char *program_folder_resolve(const char *relative)
{
    g_autofree char *path = g_file_read_link("/proc/self/exe", NULL);
    if (path == NULL && program_name != NULL)
        path = g_find_program_in_path(program_name);
    if (path == NULL)
        return NULL;

    g_autofree char *folder = g_path_get_dirname(path);
    return g_canonicalize_filename(relative, folder);
}

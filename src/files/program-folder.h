/* Where the running program is, so that it finds its data in the build folder and under any prefix.
 */
#pragma once

/* `name` is argv[0], for a system that does not say where a process came from. May be NULL. */
void program_folder_init(const char *name);

/* A path from that folder, or NULL if it is not known. The caller frees it. */
char *program_folder_resolve(const char *relative);

/* Asks for a file. */
#pragma once

#include <gtk/gtk.h>

/* With only a title, it asks for a folder. */
typedef struct {
    const char *title;
    const char *kind;              /* what the filter calls these files */
    const char *const *extensions; /* without dots, the usual one first, ending with NULL */
    const char *name;              /* to save under, without the extension; NULL to open a file */
} FileRequest;

/* `path` is NULL if the viewer cancels. A name to save under comes with the extension. */
typedef void (*FileChosen)(GtkWindow *parent, const char *path, void *data);

void chooser_ask(GtkWindow *parent, FileRequest request, FileChosen chosen, void *data);

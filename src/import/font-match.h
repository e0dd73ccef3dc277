/* Finds the installed face that a name stands for. No other face stands in for it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "text/phrase.h"

typedef struct {
    char *path;
    unsigned index;    /* in a collection */
    unsigned instance; /* of a variable font, from 1; 0 for none */
    bool bitmap;       /* it has neither outlines nor colours */
    Phrase name;       /* its family and style */
} FontFace;

void font_face_clear(FontFace *face);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FontFace, font_face_clear)

/* `name` is a PostScript name, a full name, or a family with or without a style, in any case and
 * with any spaces or hyphens; or a pattern such as "Inter:bold" or "Inter:style=Bold". A refusal
 * lists the styles of the family that the name starts with. */
bool font_match(const char *name, FontFace *face, GError **error);

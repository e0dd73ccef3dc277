/* Symbols in a caption take the colours of their marks. */
#pragma once

#include <pango/pango.h>

#include "render/canvas/theme.h"
#include "study/study.h"

/* For those of the text's symbols whose marks the study shows. The caller has the one reference. */
PangoAttrList *symbol_colours(const char *text, const Study *study, const Theme *theme);

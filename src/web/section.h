/* One scene of a web page: its words, its still, its controls, and the steps for its script. */
#pragma once

#include "import/progress.h"
#include "lecture/lecture.h"
#include "web/artwork.h"

/* Its title, or else its number in words. `index` counts from 0. */
Phrase section_name(const Slide *slide, int index);

/* It looks at `progress` only to be cancelled. */
bool section_append(GString *html, Artwork *artwork, const Slide *slide, int index,
                    const Progress *progress, GError **error);

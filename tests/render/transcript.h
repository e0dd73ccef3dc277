/* The texts that a panel draws, for a test that is linked with --wrap=canvas_text. */
#pragma once

#include "render/canvas/canvas.h"
#include "text/phrase.h"

typedef struct {
    Phrase text;
    Rect box;
    Font font;
} Text;

/* Adds each Text that is drawn to the array, until this is called with NULL. */
void transcript_record(GArray *texts);

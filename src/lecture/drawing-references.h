/* Joins each "path=drawing K" of a lecture file to its section [Drawing K]. Private to the reading.
 */
#pragma once

#include "lecture/reader.h"

/* An empty array for a Reader's `stored`. */
GArray *drawing_references_new(void);

/* False if the header is not a drawing's. The reader's waiting lines introduce it. */
bool drawing_references_open_section(Reader *reader, const KeyLine *header);

/* False if no drawing's section is open. */
bool drawing_references_close_section(Reader *reader, const KeyLine *end);

/* The K of "path=drawing K", or 0 for any other line. */
int drawing_references_number(const KeyLine *line);

/* For a row with such a line. The scene borrows the drawing from the reader. */
bool drawing_references_follow(Reader *reader, const Section *section, int row, Scene *scene,
                               GError **error);

/* Keeps the drawings that no scene has referred to as notes, and warns of them. */
void drawing_references_keep_rest(Reader *reader);

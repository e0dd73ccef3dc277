/* Text that finds its own place and size. */
#pragma once

#include "render/canvas/canvas.h"
#include "text/phrase.h"

/* The font, made smaller if the text would be wider than `width`, but not under the theme's least
 * type. So the text may still be too wide. */
Font label_shrink(const Theme *theme, Font font, const char *text, double width);

/* Whether label_shrink() can bring the text within `width`. An export has no least type, so there
 * it always can. */
bool label_fits(const Theme *theme, Font font, const char *text, double width);

typedef struct {
    Font font;
    Phrase text;
} Fitted;

/* The text shrunk, and then if need be cut short with an ellipsis, which may leave nothing. A
 * number is kept whole or left out. */
Fitted label_fit(const Theme *theme, Font font, const char *text, double width);

/* As many whole words from the start of the text as fit. */
Phrase label_first_line(const Theme *theme, Font font, const char *text, double width);

/* Whether text could stand here: within the clip, and clear of all other text. */
bool label_has_room(const Canvas *canvas, Rect box);

/* Draws the text if it has room. */
bool label_try(Canvas *canvas, Point anchor, Align align, Font font, const char *text);

/* Puts the text `distance` from a point, as nearly in `direction` as there is room for. */
bool label_beside(Canvas *canvas, Point point, Point direction, double distance, Font font,
                  const char *text);

/* Text on a rounded plate, as near to `centre` as the clip allows. */
void label_plate(Canvas *canvas, Point centre, Font font, Colour plate, const char *text);

bool label_plate_fits(const Theme *theme, Font font, const char *text, double width);

/* The probe's value on a dark plate. It takes the place of what stands in the panel's heading
 * between two points, so that it never hides the picture. */
void label_callout(Canvas *canvas, double left, double right, const char *text);
double label_callout_width(const Theme *theme, const char *text);
bool label_callout_fits(const Theme *theme, double left, double right, const char *text);

/* A sample of the pen, then the text. Returns the width of both. */
double label_key(Canvas *canvas, Point start, Pen pen, Font font, const char *text);

/* Draws over the second half of the sample. */
void label_key_end(Canvas *canvas, Point start, Pen pen, Font font);

double label_key_width(const Theme *theme, Font font, const char *text);

/* Says in the middle of a box why it is empty. */
void label_notice(Canvas *canvas, Rect box, const char *text);

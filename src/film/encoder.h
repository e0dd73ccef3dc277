/* What ffmpeg is asked for, to make each format of cairo's pixels. */
#pragma once

#include "film/ffmpeg.h"
#include "film/film.h"

/* False, with an error that names the formats that will work, if ffmpeg or its encoder for this
 * format is missing. A PDF needs neither. */
bool encoder_check(FilmFormat format, const Progress *progress, GError **error);

/* Both take frames from yuv_convert() where film_is_yuv(), and else in CAIRO_FORMAT_RGB24. */

/* It writes the palette that suits a GIF of those frames. */
Ffmpeg *encoder_start_palette(const Film *film, Scratch palette, GError **error);

/* Only a GIF reads `palette`. */
Ffmpeg *encoder_start(const Film *film, Scratch output, Scratch palette, GError **error);

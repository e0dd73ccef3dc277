#include "cli/film-options.h"

#include <glib/gi18n.h>

#include "cli/values.h"
#include "text/notation.h"
#include "text/value.h"

static bool read_seconds(const Request *request, double *seconds, GError **error)
{
    const char *text = request->options[OPTION_SECONDS];
    if (!text || (g_utf8_validate(text, -1, NULL) && value_parse_number(text, seconds) &&
                  *seconds >= FILM_MIN_SECONDS && *seconds <= FILM_MAX_SECONDS))
        return true;
    const Phrase allowed =
        phrase(_("a number from %s to %s"), notation_short(FILM_MIN_SECONDS, 3).text,
               notation_whole(FILM_MAX_SECONDS).text);
    return request_refuse(request, OPTION_SECONDS, allowed.text, error);
}

bool request_read_film(const Request *request, Film *film, GError **error)
{
    film_format_of(request->options[OPTION_OUTPUT], &film->format);
    film->loop = request->options[OPTION_LOOP] != NULL;
    film->fps = film_usual_fps(film->format);
    if (film->format == FILM_PDF)
        return request_count_from(request, OPTION_FRAMES, FILM_MIN_FRAMES, FILM_MAX_PAGES,
                                  &film->frames, error);

    double seconds = film_usual_seconds(film->figure.scene, film->loop);
    if (!read_seconds(request, &seconds, error) ||
        !request_count(request, OPTION_FPS, film_most_fps(film->format), &film->fps, error))
        return false;
    film->frames = film_frames_in(seconds, film->fps);
    return true;
}

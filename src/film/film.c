#include "film/film.h"

#include <glib/gi18n.h>
#include <string.h>

#include "scene/scene-motion.h"
#include "text/error.h"
#include "text/notation.h"

const char *film_format_extension(FilmFormat format)
{
    static const char *const extensions[FILM_FORMAT_COUNT] = {
        [FILM_MP4] = "mp4", [FILM_WEBM] = "webm", [FILM_GIF] = "gif", [FILM_PDF] = "pdf"};
    return extensions[format];
}

bool film_format_of(const char *path, FilmFormat *format)
{
    const char *dot = strrchr(path, '.');
    for (FilmFormat each = 0; dot != NULL && each < FILM_FORMAT_COUNT; each++) {
        if (g_ascii_strcasecmp(dot + 1, film_format_extension(each)) == 0) {
            *format = each;
            return true;
        }
    }
    return false;
}

int film_usual_fps(FilmFormat format)
{
    return format == FILM_GIF ? 25 : format == FILM_PDF ? 10 : 30;
}

int film_most_fps(FilmFormat format)
{
    return format == FILM_GIF ? FILM_MAX_GIF_FPS : FILM_MAX_FPS;
}

Motion film_motion(const Scene *scene)
{
    if (scene_has_motion(scene))
        return motion_of_scene(scene);
    g_auto(Study) study = {0};
    study_update(&study, scene);
    return motion_of_probe(&study);
}

double film_usual_seconds(const Scene *scene, bool loop)
{
    return film_motion(scene).seconds * (loop ? 2 : 1);
}

int film_frames_in(double seconds, int fps)
{
    return MAX(FILM_MIN_FRAMES, (int)lround(seconds * fps));
}

Film film_evened(Film film)
{
    if (film_is_yuv(film.format)) {
        film.figure.width = 2 * ceil(film.figure.width / 2);
        film.figure.height = 2 * ceil(film.figure.height / 2);
    }
    return film;
}

static bool check_length(const Film *film, GError **error)
{
    if (film->format == FILM_PDF)
        return film->frames <= FILM_MAX_PAGES ||
               refuse_input(error, _("A PDF holds at most %d frames, and this would have %d"),
                            FILM_MAX_PAGES, film->frames);
    const int most_fps = film_most_fps(film->format);
    if (film->fps > most_fps)
        return refuse_input(error, _("A film in this format has at most %d frames a second"),
                            most_fps);
    return film->frames <= FILM_MAX_SECONDS * film->fps ||
           refuse_input(error, _("A film lasts at most %d seconds"), FILM_MAX_SECONDS);
}

static bool check_size(const Film *film, GError **error)
{
    const double width = film->figure.width;
    const double height = film->figure.height;
    if (film->format == FILM_PDF || (fmax(width, height) <= FILM_MAX_SIDE &&
                                     width * height <= FILM_MAX_WIDTH * FILM_MAX_HEIGHT))
        return true;
    return refuse_input(error,
                        _("The size %s×%s is too large for a film, which holds as many pixels as "
                          "%d×%d, and at most %d on a side"),
                        notation_short(width, 6).text, notation_short(height, 6).text,
                        FILM_MAX_WIDTH, FILM_MAX_HEIGHT, FILM_MAX_SIDE);
}

bool film_check(const Film *film, GError **error)
{
    if (!check_length(film, error) || !check_size(film, error))
        return false;
    if (scene_has_motion(film->figure.scene))
        return true;
    g_auto(Study) study = {0};
    figure_update_study(&film->figure, &study);
    if (study.solution.problem.text[0] != '\0')
        return refuse_input(error, "%s", study.solution.problem.text);
    return panels_show_probe(&study) ||
           refuse_input(error, _("Nothing would move in this film: the scene has no motion, and "
                                 "none of its panels shows the probe"));
}

/* A loop stops one frame short of its start, which is the next to be shown. */
static double fraction_at(const Film *film, int frame)
{
    if (film->loop)
        return MIN(frame, film->frames - frame) / floor(film->frames / 2.0);
    const int steps = scene_motion_steps(film->figure.scene);
    /* Each whole step, the first and the last too, gets the same time. */
    if (steps > 0 && film->frames > steps)
        return floor((double)frame * (steps + 1) / film->frames) / steps;
    return (double)frame / (film->frames - 1);
}

Scene film_scene_at(const Film *film, const Motion *motion, int frame)
{
    const double fraction = fraction_at(film, frame);
    /* The window's thousandths of the way would make a long film judder, and only the probe's
     * label needs them. A value that the setting cannot take, such as an α of 0, is stepped past.
     */
    Scene scene = *film->figure.scene;
    if (motion->kind == MOTION_OWN && !scene_moves(&scene, "probe") &&
        (scene_move_to(&scene, fraction, NULL) ||
         scene_move_to(&scene, fmin(1, fraction + 1e-3), NULL)))
        return scene;
    return motion_at(motion, &scene, fraction);
}

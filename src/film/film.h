/* What a film is of, its limits, and the scene of each frame. */
#pragma once

#include "interaction/motion.h"
#include "render/figure/figure.h"

/* FILM_PDF has a page for each frame. */
typedef enum { FILM_MP4, FILM_WEBM, FILM_GIF, FILM_PDF, FILM_FORMAT_COUNT } FilmFormat;

enum {
    FILM_MIN_FRAMES = 2,
    FILM_MAX_SECONDS = 120,
    FILM_MAX_FPS = 60,
    FILM_MAX_GIF_FPS = 50, /* browsers slow a quicker one down */
    FILM_MAX_PAGES = 1000,
    FILM_MAX_SIDE = 4096,
    FILM_MAX_WIDTH = 3840, /* a film has at most as many pixels as this by the height */
    FILM_MAX_HEIGHT = 2160,
};

#define FILM_MIN_SECONDS 0.1

typedef struct {
    Figure figure; /* of the scene that moves */
    FilmFormat format;
    int frames;
    int fps;   /* a PDF has none */
    bool loop; /* there and back, and ready to start again */
} Film;

/* Without the dot. */
const char *film_format_extension(FilmFormat format);

/* Whether four pixels share their chroma, so that the sides must be even. */
static inline bool film_is_yuv(FilmFormat format)
{
    return format == FILM_MP4 || format == FILM_WEBM;
}

/* By the name's ending, in any letter case. */
bool film_format_of(const char *path, FilmFormat *format);

/* A GIF counts time in hundredths of a second, and so has rates of its own. */
int film_usual_fps(FilmFormat format);
int film_most_fps(FilmFormat format);

/* The scene's own motion, or else that of the probe. */
Motion film_motion(const Scene *scene);

/* As long as the window takes to play it, and twice that for a loop. */
double film_usual_seconds(const Scene *scene, bool loop);

int film_frames_in(double seconds, int fps);

/* With a side that is odd made one longer, where the format needs that. */
Film film_evened(Film film);

/* Refuses a film that is past a limit, or in which nothing would move. It draws nothing. */
bool film_check(const Film *film, GError **error);

/* The scene of a frame, counted from 0. `motion` is that of film_motion(). */
Scene film_scene_at(const Film *film, const Motion *motion, int frame);

#include "film/film-save.h"

#include <glib/gi18n.h>
#include <unistd.h>

#include "export/surface-bytes.h"
#include "files/save.h"
#include "film/encoder.h"
#include "film/yuv.h"
#include "render/canvas/glyph-lock.h"

/* A GIF's palette is made from this many frames, spread over the film. Making it in the same run of
 * ffmpeg would keep every frame in memory. */
enum { PALETTE_FRAMES = 12 };

typedef struct {
    const Film *film;
    const Progress *progress;
    Motion motion;
    Study study;
    bool drawn;     /* the study's scene is what the last frame showed */
    guint8 *planes; /* that frame, for a format that takes it as YUV */
} Shooting;

static void shooting_clear(Shooting *shooting)
{
    study_clear(&shooting->study);
    g_free(shooting->planes);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Shooting, shooting_clear)

static void draw_frame(Shooting *shooting, cairo_t *cr, const Scene *scene)
{
    Figure figure = shooting->film->figure;
    figure.scene = scene;
    figure_update_study(&figure, &shooting->study);
    figure_draw_study(cr, &figure, &shooting->study);
    shooting->drawn = true;
}

static bool feed_frame(Shooting *shooting, cairo_t *cr, int frame, Ffmpeg *ffmpeg, GError **error)
{
    cairo_surface_t *image = cairo_get_target(cr);
    const size_t pixels =
        (size_t)cairo_image_surface_get_width(image) * cairo_image_surface_get_height(image);
    const bool yuv = film_is_yuv(shooting->film->format);
    const size_t size = yuv ? pixels * 3 / 2 : pixels * 4;
    if (yuv && shooting->planes == NULL)
        shooting->planes = g_malloc(size);

    const Scene scene = film_scene_at(shooting->film, &shooting->motion, frame);
    if (!shooting->drawn || !scene_equal(&scene, &shooting->study.scene)) {
        draw_frame(shooting, cr, &scene);
        cairo_surface_flush(image);
        if (yuv)
            yuv_convert(image, shooting->planes);
    }
    return ffmpeg_feed(ffmpeg, yuv ? shooting->planes : cairo_image_surface_get_data(image), size,
                       shooting->progress, error);
}

static bool make_palette(Shooting *shooting, cairo_t *cr, Scratch palette, GError **error)
{
    g_autoptr(Ffmpeg) ffmpeg = encoder_start_palette(shooting->film, palette, error);
    const int last = shooting->film->loop ? shooting->film->frames / 2 : shooting->film->frames - 1;
    const int gaps = MIN(PALETTE_FRAMES - 1, last);
    bool fed = ffmpeg != NULL;
    for (int i = 0; fed && i <= gaps; i++)
        fed = feed_frame(shooting, cr, i * last / gaps, ffmpeg, error);
    return fed && ffmpeg_finish(ffmpeg, shooting->progress, error);
}

static bool encode(Shooting *shooting, cairo_t *cr, Scratch output, GError **error)
{
    const Film *film = shooting->film;
    g_auto(Scratch) palette = -1;
    if (film->format == FILM_GIF) {
        palette = scratch_open(error);
        if (palette < 0 || !make_palette(shooting, cr, palette, error))
            return false;
    }
    g_autoptr(Ffmpeg) ffmpeg = encoder_start(film, output, palette, error);
    bool fed = ffmpeg != NULL;
    for (int frame = 0; fed && frame < film->frames; frame++)
        fed = feed_frame(shooting, cr, frame, ffmpeg, error) &&
              progress_step(shooting->progress, frame + 1, film->frames, error);
    if (!fed || !ffmpeg_finish(ffmpeg, shooting->progress, error))
        return false;
    if (lseek(output, 0, SEEK_END) > 0)
        return true;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("ffmpeg failed: %s"),
                _("it wrote nothing"));
    return false;
}

static bool write_video(Shooting *shooting, Scratch output, GError **error)
{
    const Figure *figure = &shooting->film->figure;
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)figure->width, (int)figure->height);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    const bool encoded =
        cairo_status(cr) != CAIRO_STATUS_SUCCESS || encode(shooting, cr, output, error);
    return surface_bytes_finish(cr, NULL, encoded ? error : NULL) && encoded;
}

typedef struct {
    Scratch file;
    GError *failure;
} PageSink;

static cairo_status_t write_to_sink(void *data, const unsigned char *bytes, unsigned length)
{
    PageSink *sink = data;
    return sink->failure == NULL && scratch_append(sink->file, bytes, length, &sink->failure)
               ? CAIRO_STATUS_SUCCESS
               : CAIRO_STATUS_WRITE_ERROR;
}

static bool write_pages(Shooting *shooting, Scratch output, GError **error)
{
    const Film *film = shooting->film;
    PageSink sink = {output, NULL};
    cairo_surface_t *surface = surface_bytes_pdf(write_to_sink, &sink, film->figure.width,
                                                 film->figure.height, film->figure.title);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    bool going = true;
    for (int frame = 0; going && frame < film->frames; frame++) {
        const Scene scene = film_scene_at(film, &shooting->motion, frame);
        draw_frame(shooting, cr, &scene);
        glyph_lock();
        cairo_show_page(cr);
        glyph_unlock();
        going = sink.failure == NULL &&
                progress_step(shooting->progress, frame + 1, film->frames, NULL);
    }
    g_autoptr(GError) drawing_failure = NULL;
    if (surface_bytes_finish(cr, NULL, &drawing_failure) && sink.failure == NULL)
        return progress_check(shooting->progress, error);
    g_propagate_error(error,
                      sink.failure != NULL ? sink.failure : g_steal_pointer(&drawing_failure));
    return false;
}

bool film_save(const Film *film, const char *path, const Progress *progress, GError **error)
{
    const Film evened = film_evened(*film);
    if (!film_check(&evened, error) || !save_check(path, error) ||
        !encoder_check(film->format, progress, error))
        return false;
    g_auto(Scratch) output = scratch_open(error);
    g_auto(Shooting) shooting = {&evened, progress, film_motion(film->figure.scene),
                                 .drawn = false};
    return output >= 0 &&
           (film->format == FILM_PDF ? write_pages : write_video)(&shooting, output, error) &&
           save_copy(path, output, error);
}

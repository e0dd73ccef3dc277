#include "film/encoder.h"

#include <glib/gi18n.h>
#include <string.h>

#include "text/phrase.h"

/* The frames come in BT.709, and the file must say so: a player that guesses shifts the colours. */
#define IN_BT709 "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv "

static const struct {
    const char *name;
    const char *encoding;
    const char *encoder;
    const char *arguments;
} formats[] = {
    [FILM_MP4] = {"MP4", "H.264", "libx264",
                  IN_BT709 "-preset veryfast -tune animation -crf 14 -chroma_sample_location "
                           "center -movflags +faststart -f mp4"},
    [FILM_WEBM] = {"WebM", "VP9", "libvpx-vp9",
                   IN_BT709 "-deadline realtime -cpu-used 6 -row-mt 1 -crf 18 -b:v 0 -f webm"},
    /* One palette and no dithering, so that what stands still does not flicker. */
    [FILM_GIF] = {"GIF", "GIF", "gif",
                  "-f image2pipe -c:v png -i " FFMPEG_SECOND_FILE
                  " -lavfi paletteuse=dither=none:diff_mode=rectangle -f gif"},
};

static bool lists(const char *encoders, FilmFormat format)
{
    return strstr(encoders, phrase(" %s ", formats[format].encoder).text) != NULL;
}

static bool refuse_format(FilmFormat format, const char *encoders, GError **error)
{
    g_autoptr(GString) working = g_string_new(NULL);
    for (FilmFormat other = 0; other < FILM_PDF; other++)
        if (lists(encoders, other))
            g_string_append_printf(working, "%s, ", formats[other].name);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                /* Translators: such as H.264, libx264, MP4, and "WebM, GIF, " or nothing. */
                _("This ffmpeg has no %s encoder (%s), which %s needs. These will work: %sa PDF of "
                  "the frames, a web page"),
                formats[format].encoding, formats[format].encoder, formats[format].name,
                working->str);
    return false;
}

bool encoder_check(FilmFormat format, const Progress *progress, GError **error)
{
    if (format == FILM_PDF)
        return true;
    g_autofree char *program = g_find_program_in_path("ffmpeg");
    if (program == NULL) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                    /* Translators: the placeholder is MP4, WebM or GIF. */
                    _("%s needs ffmpeg, which is not installed. Install the package “ffmpeg”, or "
                      "make a PDF of the frames or a web page, which work without it"),
                    formats[format].name);
        return false;
    }
    g_autoptr(Ffmpeg) ffmpeg =
        ffmpeg_start((const char *const[]){"-encoders", NULL}, NULL, 0, error);
    if (ffmpeg == NULL || !ffmpeg_finish(ffmpeg, progress, error))
        return false;
    return lists(ffmpeg_output(ffmpeg), format) ||
           refuse_format(format, ffmpeg_output(ffmpeg), error);
}

/* -xerror, since ffmpeg otherwise succeeds although the file's end could not be written. */
static Ffmpeg *start(const Film *film, const char *arguments, const Scratch *files, int count,
                     GError **error)
{
    const char *rgb = G_BYTE_ORDER == G_LITTLE_ENDIAN ? "-pix_fmt bgr0" : "-pix_fmt 0rgb";
    g_autofree char *line = g_strdup_printf(
        "-xerror -y -f rawvideo %s -s %dx%d -framerate %d -i - %s " FFMPEG_FIRST_FILE,
        film_is_yuv(film->format) ? IN_BT709 "-pix_fmt yuv420p" : rgb, (int)film->figure.width,
        (int)film->figure.height, film->fps, arguments);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    return ffmpeg_start((const char *const *)words, files, count, error);
}

Ffmpeg *encoder_start_palette(const Film *film, Scratch palette, GError **error)
{
    return start(film, "-vf palettegen -c:v png -f image2pipe", &palette, 1, error);
}

Ffmpeg *encoder_start(const Film *film, Scratch output, Scratch palette, GError **error)
{
    const bool gif = film->format == FILM_GIF;
    g_autofree char *arguments =
        g_strdup_printf("%s -c:v %s%s", formats[film->format].arguments,
                        formats[film->format].encoder, gif && !film->loop ? " -loop -1" : "");
    return start(film, arguments, (Scratch[]){output, palette}, gif ? 2 : 1, error);
}

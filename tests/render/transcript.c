#include "transcript.h"

static GArray *transcript;

void transcript_record(GArray *texts)
{
    transcript = texts;
}

/* The linker's --wrap sends the panel's calls here. */
double __real_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);
double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);

double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    const Text drawn = {phrase("%s", text), canvas_text_box(canvas, anchor, align, font, text),
                        font};
    if (transcript != NULL && *text != '\0')
        g_array_append_val(transcript, drawn);
    return __real_canvas_text(canvas, anchor, align, font, text);
}

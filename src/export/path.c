#include "export/path.h"

#include <glib/gi18n.h>

#include "export/path-csv.h"
#include "export/path-cubic.h"
#include "export/path-data.h"
#include "export/path-spliced.h"
#include "export/path-tikz.h"
#include "geometry/measure/solve.h"
#include "geometry/methods/method.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "text/error.h"

static const struct {
    const char *id;
    const char *name;
    const char *extension;
    bool cubics_only;
    bool (*write)(const PathRequest *request, GString *text, GError **error);
} formats[PATH_FORMAT_COUNT] = {
    [PATH_SVG] = {"svg", "SVG", "svg", true, path_write_svg},
    [PATH_POSTSCRIPT] = {"postscript", "PostScript", "ps", true, path_write_postscript},
    [PATH_TIKZ] = {"tikz", "TikZ", "tex", true, path_write_tikz},
    [PATH_CAIRO] = {"cairo", "cairo", "c", true, path_write_cairo},
    [PATH_CSV] = {"csv", "CSV", "csv", false, path_write_csv},
    [PATH_DATA] = {"data", "SVG", "txt", true, path_write_data},
    [PATH_SPLICED] = {"spliced", "SVG", "txt", true, path_write_spliced},
};

static bool check_cubic(const PathRequest *request, const char *format, GError **error)
{
    const Subject *subject = request->subject;
    const bool rational = subject->rational;
    if (!rational && subject->degree <= 3)
        return true;

    g_autofree char *method =
        request->measurement->kind == CURVE_OF_DRAWING
            ? g_strdup(describe_choice(&request->scene->source, request->measurement).text)
            : describe_method(request->arc);
    const Method *cubic = method_get(METHOD_MIDPOINT);
    if (rational)
        /* Translators: a file format, a method's name, and another method's name and id. */
        return refuse_input(error,
                            _("%s has no weighted curves, which %s needs: use the format csv, or a "
                              "cubic method such as %s (--method %s)"),
                            format, method, _(cubic->name), cubic->id);
    /* Translators: a file format, a method's name, its degree, and another method's name and id. */
    return refuse_input(error,
                        _("%s holds curves up to degree 3, and %s has degree %d: use the format "
                          "csv, or a cubic method such as %s (--method %s)"),
                        format, method, subject->degree, _(cubic->name), cubic->id);
}

/* An A command can stand for each of them, also once they are rounded to a grid. */
static bool is_of_exact_pieces(const PathRequest *request)
{
    const Subject *subject = request->subject;
    if (subject->degree != 2 || !subject->rational)
        return false;
    if (request->arc->grid == 0 || !curve_has_method(request->measurement->kind))
        return subject->analysis.exact;
    Arc unrounded = *request->arc;
    unrounded.grid = 0;
    return solve_analysis(&unrounded, DETAIL_ALL).exact;
}

static bool can_hold(const PathRequest *request, PathFormat format, GError **error)
{
    const bool has_arcs = format == PATH_DATA || format == PATH_SPLICED;
    const bool writes_curve =
        format != PATH_SPLICED || request->measurement->kind == CURVE_REPLACEMENT;
    return !formats[format].cubics_only || !writes_curve ||
           (has_arcs && is_of_exact_pieces(request)) ||
           check_cubic(request, formats[format].name, error);
}

char *path_write(const Scene *scene, const Measurement *measurement, const Subject *subject,
                 PathFormat format, int samples, Phrase *warning, GError **error)
{
    Arc arc;
    scene_resolve(scene, measurement, &arc, NULL);
    Phrase unheard;
    const PathRequest request = {scene,   measurement, &arc,
                                 subject, samples,     warning != NULL ? warning : &unheard};
    *request.warning = (Phrase){0};
    if (!can_hold(&request, format, error))
        return NULL;
    const int most = PATH_MAX_STEPS / subject_segments(subject);
    if (samples > most) {
        g_set_error(error, INPUT_ERROR, INPUT_ERROR_INVALID,
                    _("Too many samples for this many segments: the limit is %d"), most);
        return NULL;
    }

    GString *text = g_string_new(NULL);
    const bool written = formats[format].write(&request, text, error);
    return g_string_free(text, !written);
}

const char *path_format_extension(PathFormat format)
{
    return formats[format].extension;
}

const char *path_format_id(PathFormat format)
{
    return formats[format].id;
}

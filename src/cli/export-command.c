#include "cli/export-command.h"

#include <glib/gi18n.h>

#include "cli/terminal.h"
#include "cli/values.h"
#include "export/handout.h"
#include "export/picture.h"
#include "text/error.h"
#include "text/text.h"
#include "text/value.h"

enum { DEFAULT_WIDTH = 1920, DEFAULT_HEIGHT = 1080 };

static bool read_figure(const Request *request, Scene *scene, GError **error)
{
    const char *name = request->options[OPTION_FIGURE];
    if (!name || settings_parse(scene, "panel", name, NULL, NULL))
        return true;
    if (settings_parse(scene, "page", name, NULL, NULL)) {
        scene->panel = PANEL_PAGE;
        return true;
    }
    g_autofree char *panels = settings_allowed(settings_find("panel"));
    g_autofree char *pages = settings_allowed(settings_find("page"));
    /* Translators: each placeholder is a phrase such as "one of curve, phi". */
    g_autofree char *allowed = g_strdup_printf(_("a panel (%s) or a page (%s)"), panels, pages);
    return request_refuse(request, OPTION_FIGURE, allowed, error);
}

static bool read_side(const char *text, double *side)
{
    int count;
    if (!value_parse_count(text, PICTURE_MIN_SIDE, PICTURE_MAX_SIDE, &count))
        return false;
    *side = count;
    return true;
}

static bool read_size(const Request *request, Figure *figure, GError **error)
{
    if (!request->options[OPTION_SIZE])
        return true;
    g_autofree char *text = g_utf8_make_valid(request->options[OPTION_SIZE], -1);
    g_auto(GStrv) sides = g_regex_split_simple("[xX×]", text, 0, 0);
    if (g_strv_length(sides) == 2 && read_side(sides[0], &figure->width) &&
        read_side(sides[1], &figure->height))
        return true;
    g_autofree char *allowed =
        g_strdup_printf(_("a width and a height from %d to %d, such as 1920x1080"),
                        PICTURE_MIN_SIDE, PICTURE_MAX_SIDE);
    return request_refuse(request, OPTION_SIZE, allowed, error);
}

static bool read_style(const Request *request, Figure *figure, GError **error)
{
    static const char *const styles[] = {
        [PALETTE_LIGHT] = "light",
        [PALETTE_DARK] = "dark",
        [PALETTE_PRINT] = "print",
        NULL,
    };
    int index = PALETTE_PRINT;
    const bool known = request_choice(request, OPTION_STYLE, styles, &index, error);
    figure->palette = (Palette)index;
    return known;
}

static bool export_figure(const Request *request, const Launch *launch,
                          const Measurement *measurement, GPtrArray *warnings, GError **error)
{
    Scene scene = launch->scene;
    Figure figure = {.scene = &scene,
                     .width = DEFAULT_WIDTH,
                     .height = DEFAULT_HEIGHT,
                     .off_limits = launch->off_limits};
    if (launch->lecture) {
        const Slide *slide = lecture_slide(launch->lecture, launch->slide);
        figure.title = *slide->title ? slide->title : NULL;
        figure.caption = *slide->caption ? slide->caption : NULL;
    }
    Arc arc;
    if (!read_figure(request, &scene, error) || !read_size(request, &figure, error) ||
        !read_style(request, &figure, error) || !scene_resolve(&scene, measurement, &arc, error))
        return false;
    figure_check(&figure, launch->slide + 1, warnings);
    return picture_save(&figure, request->options[OPTION_OUTPUT], error);
}

/* The name of an option that is given but would change nothing in a handout, or NULL. */
static const char *idle_option(const Request *request)
{
    static const OptionId idle[] = {OPTION_SCENE,  OPTION_AT,   OPTION_SOLVED,
                                    OPTION_FIGURE, OPTION_SIZE, OPTION_STYLE};
    for (size_t i = 0; i < G_N_ELEMENTS(idle); i++)
        if (request->options[idle[i]])
            return option_get(idle[i])->name;
    return request_first_setting(request);
}

static bool export_handout(const Request *request, const Launch *launch, GPtrArray *warnings,
                           GError **error)
{
    const char *path = request->options[OPTION_OUTPUT];
    if (!launch->lecture)
        return refuse_input(error, _("--handout needs a lecture file"));
    if (idle_option(request))
        return refuse_input(error,
                            _("--%s does not go with --handout, which prints every scene as the "
                              "file has it"),
                            idle_option(request));
    PictureFormat format;
    if (!picture_format_of(path, &format, NULL) || format != PICTURE_PDF)
        return refuse_input(error, _("Invalid output “%s”: a handout’s name ends in .pdf"),
                            text_excerpt_path(path).text);

    PageCounter counter = page_counter_start();
    const Progress progress = {NULL, page_counter_update, &counter};
    const bool saved = handout_save(launch->lecture, path, &progress, error);
    page_counter_end(&counter);
    if (saved)
        handout_check(launch->lecture, warnings);
    return saved;
}

bool command_export(const Request *request, const Launch *launch, const Measurement *measurement,
                    GError **error)
{
    if (!request->options[OPTION_OUTPUT])
        return refuse_input(error,
                            _("“export” needs --output: a name ending in .svg, .pdf or .png"));
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    const bool saved = request->options[OPTION_HANDOUT]
                           ? export_handout(request, launch, warnings, error)
                           : export_figure(request, launch, measurement, warnings, error);
    for (guint i = 0; saved && i < warnings->len; i++)
        terminal_warn(warnings->pdata[i]);
    return saved;
}

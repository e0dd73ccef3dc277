#include "cli/export-command.h"

#include <glib/gi18n.h>

#include "cli/film-options.h"
#include "cli/terminal.h"
#include "cli/values.h"
#include "cli/watch.h"
#include "export/handout.h"
#include "export/picture.h"
#include "film/film-save.h"
#include "scene/scene-motion.h"
#include "text/error.h"
#include "text/text.h"
#include "text/value.h"
#include "web/course.h"
#include "web/web-page.h"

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

/* The figure borrows `scene`, which it fills. */
static bool read_drawn(const Request *request, const Launch *launch, Scene *scene, Figure *figure,
                       GError **error)
{
    *scene = launch->scene;
    *figure = (Figure){.scene = scene,
                       .width = DEFAULT_WIDTH,
                       .height = DEFAULT_HEIGHT,
                       .off_limits = launch->off_limits};
    if (launch->lecture && !request->options[OPTION_NO_CAPTION]) {
        const Slide *slide = lecture_slide(launch->lecture, launch->slide);
        figure->title = *slide->title ? slide->title : NULL;
        figure->caption = *slide->caption ? slide->caption : NULL;
    }
    return read_figure(request, scene, error) && read_size(request, figure, error) &&
           read_style(request, figure, error);
}

static bool export_figure(const Request *request, const Launch *launch,
                          const Measurement *measurement, GPtrArray *warnings, GError **error)
{
    Scene scene;
    Figure figure;
    Arc arc;
    if (!read_drawn(request, launch, &scene, &figure, error) ||
        !scene_resolve(&scene, measurement, &arc, error))
        return false;
    figure_check(&figure, launch->slide + 1, warnings);
    return picture_save(&figure, request->options[OPTION_OUTPUT], error);
}

static bool export_film(const Request *request, const Launch *launch,
                        const Measurement *measurement G_GNUC_UNUSED, GPtrArray *warnings,
                        GError **error)
{
    Scene scene;
    Film film = {0};
    if (!read_drawn(request, launch, &scene, &film.figure, error) ||
        !request_read_film(request, &film, error))
        return false;
    const Figure evened = film_evened(film).figure;
    if (evened.width != film.figure.width || evened.height != film.figure.height)
        g_ptr_array_add(warnings,
                        g_strdup_printf(_("this format needs even sides, so the film is %d×%d"),
                                        (int)evened.width, (int)evened.height));
    figure_check(&evened, launch->slide + 1, warnings);
    g_auto(Watch) watch = {0};
    return film_save(&film, request->options[OPTION_OUTPUT], watch_start(&watch, COUNTING_FRAMES),
                     error);
}

static bool export_handout(const Request *request, const Launch *launch,
                           const Measurement *measurement G_GNUC_UNUSED, GPtrArray *warnings,
                           GError **error)
{
    const char *path = request->options[OPTION_OUTPUT];
    PictureFormat format;
    if (!launch->lecture)
        return refuse_input(error, _("--handout needs a lecture file"));
    if (!picture_format_of(path, &format, NULL) || format != PICTURE_PDF)
        return refuse_input(error, _("Invalid output “%s”: a handout’s name ends in .pdf"),
                            text_excerpt_path(path).text);

    g_auto(Watch) watch = {0};
    const bool saved =
        handout_save(launch->lecture, path, watch_start(&watch, COUNTING_PAGES), error);
    if (saved)
        handout_check(launch->lecture, warnings);
    return saved;
}

static bool export_web_page(const Request *request, const Launch *launch,
                            const Measurement *measurement, GPtrArray *warnings G_GNUC_UNUSED,
                            GError **error)
{
    g_autoptr(Lecture) lone = NULL;
    Arc arc;
    if (!launch->lecture) {
        if (!scene_has_motion(&launch->scene) &&
            !scene_resolve(&launch->scene, measurement, &arc, error))
            return false;
        lone = lecture_new("");
        lecture_insert(lone, 0, "", "", &launch->scene);
    }
    g_auto(Watch) watch = {0};
    return web_page_save(lone ? lone : launch->lecture, request->options[OPTION_OUTPUT],
                         watch_start(&watch, COUNTING_SCENES), error);
}

static bool export_course(const Request *request, const Launch *launch,
                          const Measurement *measurement G_GNUC_UNUSED,
                          GPtrArray *warnings G_GNUC_UNUSED, GError **error)
{
    const char *folder = request->options[OPTION_OUTPUT];
    if (launch->scene_given)
        return refuse_input(error, _("--course writes the built-in lessons, and takes no file"));
    if (*folder == '\0' ||
        (web_page_is_named_by(folder) && !g_file_test(folder, G_FILE_TEST_IS_DIR)))
        return refuse_input(error, _("Invalid output “%s”: --course needs a folder"),
                            text_excerpt_path(folder).text);
    g_auto(Watch) watch = {0};
    return course_save(folder, watch_start(&watch, COUNTING_SCENES), error);
}

typedef enum { FIGURE, VIDEO, FRAMES, HANDOUT, WEB_PAGE, COURSE } Product;

#define TAKES(option) (1U << OPTION_##option)
#define DRAWS                                                                                      \
    (TAKES(SCENE) | TAKES(SOLVED) | TAKES(FIGURE) | TAKES(SIZE) | TAKES(STYLE) | TAKES(NO_CAPTION))

static const struct {
    bool (*make)(const Request *request, const Launch *launch, const Measurement *measurement,
                 GPtrArray *warnings, GError **error);
    unsigned options; /* a bit for each OptionId that it has a use for */
    const char *name; /* as it stands after "does not go with" */
} products[] = {
    /* Translators: each of these follows "--seconds does not go with". */
    [FIGURE] = {export_figure, DRAWS | TAKES(AT), N_("a still figure")},
    [VIDEO] = {export_film, DRAWS | TAKES(SECONDS) | TAKES(FPS) | TAKES(LOOP),
               N_("an MP4, WebM or GIF film")},
    [FRAMES] = {export_film, DRAWS | TAKES(FRAMES) | TAKES(LOOP),
                N_("a PDF of frames, whose number --frames gives")},
    [HANDOUT] = {export_handout, TAKES(HANDOUT),
                 N_("--handout, which prints every scene as the file has it")},
    [WEB_PAGE] = {export_web_page, 0, N_("a web page, which shows every scene as it is stored")},
    [COURSE] = {export_course, TAKES(COURSE), N_("--course, which writes every lesson as it is")},
};

static bool find_product(const Request *request, Product *product, GError **error)
{
    const char *path = request->options[OPTION_OUTPUT];
    FilmFormat film;
    PictureFormat picture;
    if (request->options[OPTION_COURSE] || request->options[OPTION_HANDOUT])
        *product = request->options[OPTION_COURSE] ? COURSE : HANDOUT;
    else if (web_page_is_named_by(path))
        *product = WEB_PAGE;
    else if (film_format_of(path, &film) && (film != FILM_PDF || request->options[OPTION_FRAMES]))
        *product = film == FILM_PDF ? FRAMES : VIDEO;
    else if (picture_format_of(path, &picture, NULL))
        *product = FIGURE;
    else
        return refuse_input(error,
                            _("Invalid output “%s”: expected a name ending in .svg, .pdf or .png "
                              "for a figure, .mp4, .webm or .gif for a film, or .html"),
                            text_excerpt_path(path).text);
    return true;
}

/* The name of an option that is given but would change nothing, or NULL. */
static const char *idle_option(const Request *request, const Launch *launch, Product product)
{
    const unsigned taken = products[product].options | TAKES(OUTPUT) | TAKES(FONT) | TAKES(GLYPH);
    for (OptionId id = 0; id < OPTION_COUNT; id++)
        if (request->options[id] && !(taken & 1U << id))
            return option_get(id)->name;
    const bool as_stored =
        product == COURSE || (launch->lecture && (product == HANDOUT || product == WEB_PAGE));
    return as_stored ? request_first_setting(request) : NULL;
}

bool command_export(const Request *request, const Launch *launch, const Measurement *measurement,
                    GError **error)
{
    Product product = FIGURE;
    if (!request->options[OPTION_OUTPUT])
        return refuse_input(error, _("“export” needs --output: the name of the file to write"));
    if (!find_product(request, &product, error))
        return false;
    const char *idle = idle_option(request, launch, product);
    if (idle)
        /* Translators: an option, and a phrase such as "a still figure". */
        return refuse_input(error, _("--%s does not go with %s"), idle, _(products[product].name));

    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    const bool saved = products[product].make(request, launch, measurement, warnings, error);
    for (guint i = 0; saved && i < warnings->len; i++)
        terminal_warn(warnings->pdata[i]);
    return saved;
}

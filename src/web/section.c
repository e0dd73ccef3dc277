#include "web/section.h"

#include <glib/gi18n.h>

#include "export/json.h"
#include "interaction/offers.h"
#include "render/figure/figure.h"
#include "scene/exercise.h"
#include "text/columns.h"
#include "web/html.h"
#include "web/illustration.h"
#include "web/track.h"

/* Each mark of a scene's steps, once. */
typedef struct {
    GPtrArray *list;
    GHashTable *numbers; /* a mark's place in the list, from 1 */
} MarkTable;

Phrase section_name(const Slide *slide, int index)
{
    return *slide->title ? phrase("%s", slide->title) : phrase(_("Scene %d"), index + 1);
}

/* As the window would show it after coming from the saved scene, so that the scales carry over. */
static Study study_of_step(const Study *saved, const Track *track, int index)
{
    Study study = study_copy(saved);
    const Scene *scene = &track_step(track, index)->scene;
    figure_update_study(&(Figure){.scene = scene}, &study);
    return study;
}

static const char *verdict_of(const Study *study)
{
    if (!study_meets_target(study))
        return "";
    return scene_outspends_solution(&study->scene) ? _("Target reached, but less will do")
                                                   : _("Target reached");
}

/* Under the picture: what is drawn, and what is wrong with it. */
static Phrase legend_of(const Study *study)
{
    const Phrase setup = figure_setup(study);
    const char *problem = study->solution.problem.text;
    return phrase("%s%s%s", setup.text, *setup.text && *problem ? " · " : "", problem);
}

static void put_marks(Json *json, const GPtrArray *marks, const MarkTable *table)
{
    json_open_array(json, NULL);
    for (guint i = 0; i < marks->len; i++) {
        int number = GPOINTER_TO_INT(g_hash_table_lookup(table->numbers, marks->pdata[i]));
        if (number == 0) {
            char *mark = g_strdup(marks->pdata[i]);
            g_ptr_array_add(table->list, mark);
            number = (int)table->list->len;
            g_hash_table_insert(table->numbers, mark, GINT_TO_POINTER(number));
        }
        json_put_number(json, NULL, number - 1);
    }
    json_close_array(json);
}

static void put_words(Json *json, const Track *track, int index, const Study *study)
{
    g_autofree char *description = illustration_describe(study);
    json_open_object(json, NULL);
    json_put_number(json, "place", track_step(track, index)->place);
    json_open_array(json, "values");
    for (int i = 0; i < track->slider_count; i++)
        json_put_string(json, NULL, track_slider_value(track, i, study).text);
    json_close_array(json);
    json_put_string(json, "legend", legend_of(study).text);
    json_put_string(json, "verdict", verdict_of(study));
    json_put_string(json, "description", description);
    json_close_object(json);
}

/* The marks of one shape stay together, since gzip looks only a little way back. */
static bool put_pictures(Json *json, Artwork *artwork, const Study *saved, const Track *track,
                         Shape shape, const Progress *progress, GError **error)
{
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_str_hash, g_str_equal);
    json_open_object(json, shape_name(shape));
    json_open_array(json, "pictures");
    for (int i = 0; i < (int)track->steps->len; i++) {
        g_auto(Study) study = study_of_step(saved, track, i);
        g_autoptr(GPtrArray) marks = illustration_draw(artwork, &study, shape, false, error);
        if (marks == NULL || !progress_check(progress, error))
            return false;
        put_marks(json, marks, &(MarkTable){list, numbers});
    }
    json_close_array(json);
    json_open_array(json, "marks");
    for (guint i = 0; i < list->len; i++)
        json_put_string(json, NULL, list->pdata[i]);
    json_close_array(json);
    json_close_object(json);
    return true;
}

/* data/web/steps.js has the type of this. */
static bool append_track(GString *html, Artwork *artwork, const Study *saved, const Track *track,
                         const Progress *progress, GError **error)
{
    Json json = json_start(0);
    json_open_object(&json, NULL);
    json_put_number(&json, "seconds", track->seconds);
    json_put_number(&json, "still", track->still);
    json_put_number(&json, "solved", track->solved);
    json_put_number(&json, "glide", track->glide);
    json_put_number(&json, "glideSeconds", track->glide_seconds);
    json_open_array(&json, "steps");
    for (int i = 0; i < (int)track->steps->len; i++) {
        g_auto(Study) study = study_of_step(saved, track, i);
        put_words(&json, track, i, &study);
    }
    json_close_array(&json);
    bool drawn = true;
    for (Shape shape = 0; drawn && shape < SHAPE_COUNT; shape++)
        drawn = put_pictures(&json, artwork, saved, track, shape, progress, error);
    json_close_object(&json);
    g_autofree char *text = json_finish(&json);
    if (drawn)
        html_append_packed(html, "track", text);
    return drawn;
}

static int longest_value(const Track *track, int slider, const Study *saved)
{
    int longest = 0;
    for (int i = 0; i < (int)track->steps->len; i++) {
        g_auto(Study) study = study_of_step(saved, track, i);
        longest = MAX(longest, columns_width(track_slider_value(track, slider, &study).text));
    }
    return longest;
}

static void append_slider(GString *html, const Track *track, int slider, const Study *study,
                          int number)
{
    int stride = 1;
    for (int i = slider + 1; i < track->slider_count; i++)
        stride *= track->sliders[i].stops;
    const int stop = track->still / stride;
    const int stops = track->sliders[slider].stops;
    const Phrase name = track_slider_name(track, slider, study);
    const Phrase value = track_slider_value(track, slider, study);
    html_append(html,
                "<span class=\"slider\"><label for=\"slider-%d-%d\">%s</label>\n"
                "<input id=\"slider-%d-%d\" type=\"range\" autocomplete=\"off\" max=\"%d\" "
                "value=\"%d\">\n",
                number, slider, name.text, number, slider, stops - 1,
                slider > 0 || stop < stops ? stop % stops : 0);
    if (track->typed)
        html_append(html,
                    "<input class=\"value\" type=\"text\" readonly autocomplete=\"off\" "
                    "spellcheck=\"false\" enterkeyhint=\"done\" aria-label=\"%s\" value=\"%s\" "
                    "data-nearest=\"%s\" data-invalid=\"%s\">",
                    /* Translators: the placeholder is L, ρ or w₁. */
                    phrase(_("Type a value of %s"), name.text).text, value.text,
                    /* Translators: {typed} and {shown} stay as they are, and become numbers. */
                    _("This page has no picture for {typed}, so all this is for {shown}."),
                    _("Type a number, such as 0.55 or 4/3."));
    else
        html_append(html, "<span class=\"value\" style=\"--letters:%d\">%s</span>",
                    longest_value(track, slider, study), value.text);
    g_string_append(html, "</span>\n");
}

static void append_controls(GString *html, const Track *track, const Study *study, int number)
{
    g_string_append(html, "<div class=\"controls\">\n");
    if (track->seconds > 0)
        html_append(html,
                    "<button class=\"play\" type=\"button\" aria-label=\"%s\" data-play=\"%s\" "
                    "data-pause=\"%s\"></button>\n",
                    _("Play"), _("Play"), _("Pause"));
    for (int i = 0; i < track->slider_count; i++)
        append_slider(html, track, i, study, number);
    g_string_append(html, "</div>\n");
}

/* A caption may ask for what only the program can do. */
static void append_note(GString *html, const Track *track, const Study *study)
{
    if (offers_describe_rings(study).text[0] != '\0')
        html_append(html, "<p class=\"note\">%s%s<span class=\"live\">%s</span></p>\n",
                    _("The rings can be dragged in Arcscope, but not on this page."),
                    track->solved >= 0 ? " " : "",
                    track->solved >= 0 ? _("Here, the answer moves them for you.") : "");
    else if (study->scene.target.deviation > 0 && !track_reaches_target(track))
        html_append(html, "<p class=\"note\">%s</p>\n",
                    _("No step on this page reaches the target. Try it in Arcscope."));
    else if (track_lacks_controls(track, &study->scene))
        html_append(html, "<p class=\"note\">%s</p>\n",
                    _("In Arcscope, this scene has controls that this page lacks."));
    else if (track->typed)
        html_append(
            html, "<p class=\"note live\">%s</p>\n",
            _("On this page the value moves in fixed steps, and the picture cannot be dragged."));
}

static void append_findings(GString *html, const Track *track, const Study *study)
{
    if (track->steps->len > 1 && (study->scene.target.deviation > 0 || track->typed))
        html_append(html,
                    "<p class=\"findings live\" role=\"status\"><span class=\"verdict\">%s</span> "
                    "<span class=\"remark\"></span></p>\n",
                    verdict_of(study));
}

static void append_answer(GString *html, const Slide *slide, const Track *track)
{
    if (*slide->answer)
        html_append(
            html,
            "<details class=\"answer\"><summary>%s</summary><p dir=\"auto\">%s</p></details>\n",
            _("Answer"), slide->answer);
    else if (track->solved >= 0)
        html_append(html, "<details class=\"answer live\"><summary>%s</summary></details>\n",
                    _("Solution"));
}

bool section_append(GString *html, Artwork *artwork, const Slide *slide, int index,
                    const Progress *progress, GError **error)
{
    const int number = index + 1;
    g_auto(Study) saved = {0};
    figure_update_study(&(Figure){.scene = &slide->scene}, &saved);
    g_auto(Track) track = track_of(&saved);

    html_append(
        html,
        "<section id=\"scene-%d\" tabindex=\"-1\" aria-labelledby=\"title-%d\">\n"
        "<h2 id=\"title-%d\"><a href=\"#scene-%d\">%s</a> <span dir=\"auto\">%s</span></h2>\n",
        number, number, number, number,
        *slide->title ? phrase("%d", number).text : section_name(slide, index).text, slide->title);
    if (*slide->caption) {
        g_string_append(html, "<p class=\"caption\" dir=\"auto\">");
        illustration_append_caption(html, &saved, slide->caption);
        g_string_append(html, "</p>\n");
    }
    append_note(html, &track, &saved);
    html_append(html, "<figure>\n<figcaption>%s</figcaption>\n", legend_of(&saved).text);
    if (!illustration_append_still(html, artwork, &saved, error))
        return false;
    if (track.slider_count > 0)
        append_controls(html, &track, &saved, number);
    g_string_append(html, "</figure>\n");
    append_findings(html, &track, &saved);
    append_answer(html, slide, &track);
    if (track.steps->len > 1 && !append_track(html, artwork, &saved, &track, progress, error))
        return false;
    g_string_append(html, "</section>\n");
    return true;
}

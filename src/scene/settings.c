#include "scene/settings.h"

#include <glib/gi18n.h>
#include <string.h>

#include "geometry/methods/method.h"
#include "scene/pages.h"
#include "scene/setting-curves.h"
#include "scene/setting-drawing.h"
#include "scene/setting-focus.h"
#include "scene/setting-motion.h"
#include "scene/setting-numbers.h"
#include "scene/setting-solution.h"
#include "scene/setting-words.h"
#include "text/decimal-mark.h"
#include "text/error.h"
#include "text/text.h"
#include "text/value.h"

#define FIELD(member) .offset = offsetof(Scene, member)
#define WORDS(...) .words = ((const char *const[]){__VA_ARGS__, NULL})

#define FOR(method) (1U << METHOD_##method)

static void count_by_hand(Scene *scene)
{
    scene->fewest = false;
}

static void count_by_tolerance(Scene *scene)
{
    scene->fewest = true;
}

static const Setting table[] = {
    /* Translators: a word in capitals stands for an option's value in --help. */
    {"method", N_("ID"), N_("How each segment is made"), &setting_choice, FIELD(arc.method),
     .pace = PACE_STEPS},
    {"alpha", N_("ANGLE"), N_("The angle of the whole arc"), &setting_alpha, FIELD(arc.alpha),
     .least = ARC_MIN_ALPHA, .most = ARC_FULL_TURN, .pace = PACE_EVEN},
    {"segments", "N", N_("How many segments the arc is cut into"), &setting_count,
     FIELD(arc.segments), .least = 1, .most = ARC_MAX_SEGMENTS, .then = count_by_hand,
     .pace = PACE_STEPS},
    {"degree", "N", N_("The degree, for the methods “best” and “spline”"), &setting_count,
     FIELD(arc.degree), .least = ARC_MIN_DEGREE, .most = ARC_MAX_DEGREE,
     .methods = FOR(BEST) | FOR(SPLINE), .pace = PACE_STEPS},
    {"ends", N_("KIND"), N_("What matches the circle at a segment’s ends, for the method “best”"),
     &setting_choice, FIELD(arc.ends), WORDS("free", "position", "tangent", "curvature"),
     .methods = FOR(BEST), .pace = PACE_STEPS},
    {"handle", "L", N_("The handle length, for the method “custom”"), &setting_number,
     FIELD(arc.handle), .least = -ARC_MAX_HANDLE, .most = ARC_MAX_HANDLE, WORDS("auto"),
     .word_value = (double)NAN, .methods = FOR(CUSTOM), .pace = PACE_EVEN},
    {"rho", N_("FACTOR"), N_("The factor ρ, for the method “scaled”"), &setting_number,
     FIELD(arc.rho), .least = ARC_MIN_RHO, .most = ARC_MAX_RHO, WORDS("auto"),
     .word_value = (double)NAN, .methods = FOR(SCALED), .pace = PACE_EVEN},
    {"zeros", N_("LIST"), N_("Where φ is zero, for the method “zeros”"), &setting_zeros,
     .methods = FOR(ZEROS), .pace = PACE_EVEN},
    {"points", N_("LIST"),
     N_("The first segment’s control points at radius 1, for the method “free”"), &setting_points,
     WORDS("auto"), .methods = FOR(FREE), .check = setting_points_check, .pace = PACE_EVEN},
    {"weights", N_("LIST"), N_("The weights of those points"), &setting_weights,
     .methods = FOR(FREE), .pace = PACE_EVEN},
    {"radius", "R", N_("The radius, or an ellipse’s x radius"), &setting_length, FIELD(arc.radius),
     .least = ARC_MIN_RADIUS, .most = ARC_MAX_RADIUS, .often_large = true, .pace = PACE_EVEN},
    {"start", N_("ANGLE"), N_("The angle where the arc starts"), &setting_angle, FIELD(arc.start),
     .least = -SCENE_MAX_START, .most = SCENE_MAX_START, .pace = PACE_EVEN},
    {"ratio", N_("RATIO"), N_("An ellipse’s y radius over its x radius"), &setting_number,
     FIELD(arc.ratio), .least = ARC_MIN_RATIO, .most = ARC_MAX_RATIO, .pace = PACE_EVEN},
    {"rotation", N_("ANGLE"), N_("How far an ellipse’s axes, and the arc with them, are turned"),
     &setting_angle, FIELD(arc.rotation), .least = -ARC_FULL_TURN, .most = ARC_FULL_TURN,
     .pace = PACE_EVEN},
    {"centre", N_("PLACE"), N_("The centre, in the radius’s unit"), &setting_centre,
     .most = ARC_MAX_RADIUS, .pace = PACE_EVEN},
    {"angles", N_("KIND"),
     N_("On an ellipse, whether alpha and start are angles of the circle before it is stretched, "
        "or true ones: with radii 4 and 3, a parametric 45° is a polar 36.87°"),
     &setting_switch, FIELD(polar), WORDS("parametric", "polar")},
    {"tolerance", N_("DISTANCE"),
     N_("Use the fewest segments whose error is within this; without a unit it is in the radius’s"),
     &setting_length, FIELD(tolerance), .least = SCENE_MIN_TOLERANCE, .most = SCENE_MAX_TOLERANCE,
     .then = count_by_tolerance, .pace = PACE_RATIOS},
    {"fewest", "yes|no", N_("Whether the tolerance picks the number of segments"), &setting_switch,
     FIELD(fewest), WORDS("no", "yes", "false", "true", "off", "on", "0", "1")},

    {"path", N_("DATA"), N_("A drawing to measure"), &setting_path, WORDS("none")},
    {"axis", "down|up", N_("Which way the drawing’s y axis is shown"), &setting_switch,
     FIELD(source.y_up), WORDS("down", "up")},
    {"arc", "K", N_("Which of the drawing’s arcs"), &setting_arc, WORDS("worst")},
    {"run", "K-M", N_("Any segments of the drawing, in place of an arc"), &setting_run,
     WORDS("none")},
    {"fit", N_("KIND"),
     N_("The circle that an arc is held against: that of its joints and tangents, of its narrowest "
        "ring, or of least squares"),
     &setting_choice, FIELD(source.criteria.fit), WORDS("meant", "zone", "squares")},
    {"kind", N_("KIND"), N_("What the drawing’s arcs may be"), &setting_choice,
     FIELD(source.criteria.kind), WORDS("auto", "circle", "ellipse")},
    {"within", N_("SHARE"),
     N_("How far an arc may stray from its circle, where auto is 3 per cent, and 10 for a corner"),
     &setting_within, .least = 1e-6, .most = 0.5, WORDS("auto")},
    {"rounding", N_("STEP"),
     N_("The step that the drawing’s numbers were rounded to, for cutting it into arcs and telling "
        "what drew them"),
     &setting_number, FIELD(source.criteria.rounding), .least = 1e-100, .most = ARC_MAX_RADIUS,
     WORDS("auto")},
    {"overlay", "yes|no", N_("Whether the method’s curve takes the place of the drawing’s arc"),
     &setting_switch, FIELD(source.overlay),
     WORDS("no", "yes", "false", "true", "off", "on", "0", "1")},
    /* After the drawing, whose unit it may be converted to. */
    {"grid", N_("STEP"),
     N_("Round each control point to a multiple of this, and measure that curve"),
     &setting_distance, FIELD(arc.grid), .least = 1e-24, .most = ARC_MAX_RADIUS, WORDS("none"),
     .check = setting_distance_check, .pace = PACE_RATIOS},

    {"drag", N_("KIND"), N_("Whether a dragged point takes its mirror point along"),
     &setting_switch, FIELD(alone), WORDS("mirrored", "alone")},
    {"layers", N_("LIST"), N_("What is drawn with the curve"), &setting_layers,
     WORDS("error", "polygon", "labels", "casteljau", "bernstein", "osculating", "comb", "joins",
           "hull", "split", "formula")},
    {"comb", N_("KIND"), N_("Whether the comb shows the curvature or magnifies its error"),
     &setting_switch, FIELD(comb_magnified), WORDS("plain", "magnified")},
    {"gain", N_("FACTOR"), N_("How much the error is magnified"), &setting_factor, FIELD(gain),
     .least = 1, .most = SCENE_MAX_GAIN, .often_large = true, WORDS("auto"), .pace = PACE_RATIOS},
    {"zoom", N_("FACTOR"), N_("How far the curve view is zoomed in"), &setting_factor, FIELD(zoom),
     .least = SCENE_MIN_ZOOM, .most = SCENE_MAX_ZOOM, .often_large = true, WORDS("auto"),
     .pace = PACE_RATIOS},
    {"look", N_("PLACE"), N_("The centre of the curve view, at radius 1"), &setting_look,
     WORDS("fit", "worst"), .pace = PACE_EVEN},
    {"page", N_("ID"), N_("The charts beside the curve"), &setting_choice, FIELD(page),
     .words = page_ids},
    {"panel", N_("LIST"), N_("What fills the view"), &setting_panels, FIELD(panel),
     .words = panel_ids},
    {"compare", N_("LIST"), N_("Other methods to show as well"), .kind = &setting_compare},
    {"list", N_("KIND"), N_("Whether charts and tables list the present family of methods or all"),
     &setting_switch, FIELD(all_methods), WORDS("family", "all")},
    {"turn", N_("ANGLES"), N_("From where the cone is seen"), .kind = &setting_turn,
     .pace = PACE_EVEN},
    {"span", N_("KIND"), N_("Whether the plots span the whole arc or one segment"), &setting_switch,
     FIELD(one_segment), WORDS("arc", "segment")},
    {"scale", N_("KIND"), N_("The scale of the error plots"), &setting_switch, FIELD(logarithmic),
     WORDS("linear", "log")},
    {"lock", N_("PEAKS"), N_("Keep the axes and the gain fitted to these errors"), &setting_lock,
     WORDS("off")},
    {"target", N_("DISTANCE"), N_("What an exercise asks for"), &setting_target,
     FIELD(target.deviation), .least = SCENE_MIN_TOLERANCE, .most = SCENE_MAX_TOLERANCE,
     WORDS("none", "smooth"), .check = setting_target_check},
    {"probe", "T", N_("The t along the whole arc that every view marks"), &setting_number,
     FIELD(probe), .least = 0, .most = SOURCE_MAX_SEGMENTS, WORDS("none"),
     .word_value = (double)NAN, .pace = PACE_EVEN},

    /* Last, since a motion and a solution are read for the scene that the rest have made. */
    {"readout", N_("LIST"), N_("The figures under the panels"), &setting_readout, WORDS("auto")},
    {"circle", "yes|no", N_("Whether the true circle, and all that is measured from it, is shown"),
     &setting_switch, FIELD(staging.hides_circle),
     WORDS("yes", "no", "true", "false", "on", "off", "1", "0")},
    {"controls", N_("LIST"), N_("The settings that the scene invites one to change"),
     &setting_controls, WORDS("all")},
    {"spotlight", N_("LIST"), N_("What the scene points at"), &setting_spotlight,
     .words = ((const char *const[]){NULL})},
    {"motion", N_("MOTION"), N_("What Space plays, and a slider scrubs"), &setting_motion,
     WORDS("none", "level"), .check = setting_motion_check},
    {"solution", N_("CHANGES"), N_("What solves the exercise"), &setting_solution, WORDS("none"),
     .check = setting_solution_check},
};

G_STATIC_ASSERT(G_N_ELEMENTS(table) == SETTINGS_COUNT);

int settings_find(const char *name)
{
    return setting_row(name);
}

const Setting *setting_at(int row)
{
    return &table[row];
}

int setting_row_or_symbol(const char *name)
{
    static const char *const symbols[][2] = {
        {"α", "alpha"}, {"n", "segments"}, {"L", "handle"}, {"ρ", "rho"}, {"t", "probe"}};
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++)
        if (g_str_equal(name, symbols[i][0]))
            return setting_row(symbols[i][1]);
    return setting_row(name);
}

int setting_row(const char *name)
{
    for (int row = 0; row < SETTINGS_COUNT; row++)
        if (setting_is_word(name, table[row].name))
            return row;
    return -1;
}

const char *settings_name(int row)
{
    return table[row].name;
}

bool settings_is_list(int row)
{
    return table[row].kind->is_list;
}

bool settings_is_staging(int row)
{
    return row >= SETTING_VIEWER_ROWS;
}

bool settings_applies(int row, MethodId method)
{
    return table[row].methods == 0 || table[row].methods & 1U << method;
}

/* The pages that list every method show a setting of one, unless it is tuned and so not listed. */
const char *settings_needed_method(int row, const Scene *scene, CurveKind kind)
{
    const bool lists = scene_lists_methods(scene, kind);
    const Method *first =
        method_get(table[row].methods != 0 ? g_bit_nth_lsf(table[row].methods, -1) : 0);
    bool used = settings_applies(row, scene->arc.method) || (lists && !first->tuned);
    for (int i = 0; i < scene->compared_count; i++)
        used = used || settings_applies(row, scene->compared[i]);
    return used ? NULL : first->id;
}

const char *settings_placeholder(int row)
{
    return _(table[row].placeholder);
}

const char *settings_summary(int row)
{
    return _(table[row].summary);
}

char *settings_allowed(int row)
{
    return table[row].kind->allowed(&table[row]);
}

/* Where the locale itself writes a decimal comma, the window does too, and it must read back. */
static bool check_unambiguous(const Setting *setting, const char *value, GError **error)
{
    const char *number = value + strcspn(value, "0123456789");
    g_autofree char *digits = g_strndup(number, strcspn(number, "×xXmMcCuUiIpPµμ"));
    if (!setting->often_large || !value_is_ambiguous(digits) ||
        g_str_equal(decimal_mark().text, ","))
        return true;

    g_auto(GStrv) parts = g_strsplit(digits, ",", 2);
    g_autofree char *large = g_strdup_printf("%s%.3s", parts[0], parts[1]);
    g_autofree char *small = g_strdup_printf("%s.%.3s", parts[0], parts[1]);
    /* Translators: a setting's name, a value such as 4,000, and its two readings. */
    return refuse_input(error, _("Ambiguous %s “%s”: write %s or %s"), setting->name,
                        text_excerpt(value).text, large, small);
}

bool setting_read(const Setting *setting, const char *value, Scene *scene, GError **error)
{
    if (setting->check && !setting->check(setting, value, scene, error))
        return false;
    Scene changed = *scene;
    if (!setting->kind->parse(setting, value, &changed)) {
        g_autofree char *allowed = setting->kind->allowed(setting);
        /* Translators: a setting's name, the value given, and a phrase such as "a number from 1 to
         * 20". */
        return refuse_input(error, _("Invalid %s “%s”: expected %s"), setting->name,
                            text_excerpt(value).text, allowed);
    }
    if (!check_unambiguous(setting, value, error) ||
        (setting->kind == &setting_weights && !setting_weights_check(value, &changed, error)))
        return false;
    if (setting->then)
        setting->then(&changed);
    *scene = changed;
    return true;
}

bool settings_parse(Scene *scene, const char *name, const char *text, DrawingPool *pool,
                    GError **error)
{
    const int row = settings_find(name);
    if (row < 0)
        return refuse_input(error, _("Unknown setting “%s”"), text_excerpt(name).text);

    const Setting *setting = &table[row];
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    const char *value = text_trim(text_unquote(text_trim(text_drop_direction_marks(copy))));
    if (setting->kind == &setting_path)
        return setting_path_parse(setting, value, pool, scene, error);
    return setting_read(setting, value, scene, error);
}

char *settings_format(const Scene *scene, const char *name)
{
    const int row = settings_find(name);
    g_return_val_if_fail(row >= 0, NULL);
    return table[row].kind->format(&table[row], scene);
}

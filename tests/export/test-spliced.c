/* A replacement, spliced into its element's path data. With --verbose it prints its figures, and
 * with -m thorough it tries every arc, and not each eighth. Folders after the options are tried in
 * place of the installed Adwaita icons. */
#include <cairo.h>

#include "export/path.h"
#include "geometry/measure/reference-distance.h"
#include "import/drawing-load.h"
#include "import/path-data.h"
#include "study/drawing-edits.h"
#include "support.h"

typedef struct {
    char *text;
    Phrase warning;
    DrawnArc arc;
    int segments; /* of the replacement */
} Written;

static void written_clear(Written *written)
{
    g_free(written->text);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Written, written_clear)

static Scene replacing(const Drawing *drawing, int arc, MethodId method)
{
    Scene scene = scene_default();
    scene.source = source_of(drawing);
    scene.source.arc = arc;
    scene.source.overlay = true;
    scene.arc.method = method;
    return edit_matching_segments(&scene);
}

/* With no text if the scene has no curve. */
static Written write_as(const Scene *scene, PathFormat format)
{
    g_auto(Measurement) measurement = source_measure(&scene->source);
    Arc arc;
    g_autoptr(Subject) subject = scene_solve(scene, &measurement, &arc, NULL);
    Written written = {.arc = measurement.arc, .segments = arc.segments};
    if (subject != NULL)
        written.text = path_write(scene, &measurement, subject, format, 0, &written.warning, NULL);
    return written;
}

static bool is_unchanged(const Written *written)
{
    return strstr(written->warning.text, "unchanged") != NULL;
}

static void test_texts(void)
{
    static const struct {
        const char *drawing;
        MethodId method;
        double grid;
        const char *spliced;
    } cases[] = {
        {"M0 0H20C25.5 0 30 4.6 30 10.3V30", METHOD_MINIMAX, 0.001,
         "M0 0H20C25.519 0 30 4.615 30 10.3V30"},
        {"M0 0H20C25.5 0 30 4.6 30 10.3V30", METHOD_RATIONAL, 0.01,
         "M0 0H20A10 10.3 0 0 1 30 10.3V30"},
        {"<path transform='translate(7 3) scale(-4 4)' d='m0 0h10c6 0 10 4 10 10v5'/>",
         METHOD_MIDPOINT, 0.01, "m0 0h10C15.52 0 20 4.48 20 10v5"},
        {"<path transform='rotate(30) scale(1 -2)' d='m0 0h10c6 0 10 4 10 10v5'/>", METHOD_RATIONAL,
         0, "m0 0h10A10 10 0 0 1 20 10v5"},
        /* The S mirrored a handle that is gone, and the last curve had no letter of its own. */
        {"M0 0c6 0 10 4 10 10s9 1 9 9, 1 5 5 1", METHOD_MIDPOINT, 0.01,
         "M0 0C5.52 0 10 4.48 10 10C10 16 19 11 19 19s1 5 5 1"},
        /* The arc holds the start, which the move to a dot was relative to. */
        {"M10 0C10 6 6 10 0 10V-10C6-10 10-6 10 0zm1 1h0", METHOD_MIDPOINT, 0.01,
         "M0 10V-10C5.52 -10 10 -5.52 10 0C10 5.52 5.52 10 0 10zM11 1h0"},
        /* Its ends are on no grid of 0.1, and stay where they are. */
        {"M0 .25H10C16 .25 20 4.25 20 10.25", METHOD_MIDPOINT, 0.1,
         "M0 .25H10C15.5 0.25 20 4.75 20 10.25"},
        {"<circle r='5' transform='scale(3)'/>", METHOD_MIDPOINT, 0.01,
         "M5 0C5 2.76 2.76 5 0 5C-2.76 5 -5 2.76 -5 0C-5 -2.76 -2.76 -5 0 -5C2.76 -5 5 -2.76 5 0Z"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Drawing) drawing = drawing_from_text(cases[i].drawing, NULL, NULL);
        Scene scene = replacing(drawing, 1, cases[i].method);
        scene.arc.grid = cases[i].grid;
        g_auto(Written) written = write_as(&scene, PATH_SPLICED);
        g_assert_cmpstr(g_strchomp(written.text), ==, cases[i].spliced);
    }
}

static void test_warnings(void)
{
    static const struct {
        const char *drawing;
        MethodId method;
        PathFormat format;
        const char *warning;
    } cases[] = {
        {"M0 0C4 3 8 3.2 12 .4", METHOD_MINIMAX, PATH_DATA, "ends have moved"},
        {"M0 0C6 0 10 4 10 10", METHOD_SCALED, PATH_DATA, "ends have moved"},
        {"M0 0C6 0 10 4 10 10", METHOD_MINIMAX, PATH_DATA, ""},
        {"<path transform='scale(2)' d='M0 0C6 0 10 4 10 10'/>", METHOD_MINIMAX, PATH_DATA,
         "is transformed"},
        {"M0 0C6 0 10 4 10 10", METHOD_MINIMAX, PATH_SPLICED, ""},
        {"M0 0C3 3 8 3.6 12 .4", METHOD_MINIMAX, PATH_SPLICED, "Fitted to the arc’s ends"},
        /* 1.961×10⁻⁴ of about the greater radius, and not its distance from a circle. */
        {"<ellipse rx='40' ry='39'/>", METHOD_MINIMAX, PATH_SPLICED,
         "was exact, and the replacement deviates by 7.8"},
        {"<circle r='40'/>", METHOD_MINIMAX, PATH_SPLICED, "is no <path>"},
        {"M0 0C5.523 0 10 4.477 10 10", METHOD_OSCULATING, PATH_SPLICED, "less round"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Drawing) drawing = drawing_from_text(cases[i].drawing, NULL, NULL);
        const Scene scene = replacing(drawing, 1, cases[i].method);
        g_auto(Written) written = write_as(&scene, cases[i].format);
        g_assert_nonnull(written.text);
        assert_contains(written.warning.text, cases[i].warning);
        g_assert_true((*cases[i].warning == '\0') == (*written.warning.text == '\0'));
    }
}

static Drawing *read_back(const Element *element, const char *data)
{
    g_auto(Sketch) sketch = sketch_new();
    sketch_begin_element(&sketch, NULL, element->transform);
    g_assert_cmpstr(path_data_draw(&sketch, data).text, ==, "");
    return sketch_finish(&sketch, NULL);
}

/* This smoothed corner is too far from any circle to be listed, and its joints put the meant circle
 * well away from its ends. The replacement is still one circle, from one tangent to the other. */
static void test_far_ends_leave_no_lumps(void)
{
    g_autoptr(Drawing) drawing = drawing_from_text(
        "M0 0C5.6 0 8.4 0 10.54 1.09C12.42 2.05 13.95 3.58 14.91 5.46C16 7.6 16 10.4 16 16", NULL,
        NULL);
    for (int i = 0; i < 4; i++) {
        Scene scene = replacing(drawing, 0, i % 2 == 0 ? METHOD_MINIMAX : METHOD_RATIONAL);
        scene.source.run = (SegmentRange){1, 3};
        scene.arc.segments = i < 2 ? 3 : 12;
        g_auto(Written) written = write_as(&scene, PATH_SPLICED);
        g_autoptr(Drawing) after = read_back(drawing_element(drawing, 0), written.text);
        const ReferenceEllipse corner =
            reference_ellipse_of(&(TrueArc){.centre = {0, 16}, .radius = 16, .ratio = 1});
        const Range distances = reference_distances(&corner, &after->segments, NULL, NULL);
        g_assert_cmpfloat(range_peak(distances), <, 1e-4);
    }
}

static bool same_segment(const Bezier *a, const Bezier *b)
{
    bool same = a->degree == b->degree;
    for (int i = 0; i <= a->degree && same; i++)
        same = point_distance(a->points[i], b->points[i]) < 1e-5;
    return same;
}

static bool same_start(const Bezier *drawn, const Bezier *now)
{
    return point_distance(drawn->points[0], now->points[0]) < 1e-9 &&
           (drawn->degree == 1 ||
            point_distance(bezier_start_tangent(drawn), bezier_start_tangent(now)) < 1e-6);
}

/* Where the replacement is in the new subpath. One that held the start now ends there. */
static SubpathRun run_after(const Subpath *before, const Written *written)
{
    const SubpathRun run = written->arc.run;
    const bool wraps = written->arc.closed || run.first + run.count > before->count;
    return (SubpathRun){written->arc.closed ? 0
                        : wraps             ? before->count - run.count
                                            : run.first,
                        written->segments};
}

static bool keeps_the_rest(const Subpath *before, const Subpath *after, const Written *written)
{
    const SubpathRun old = written->arc.run;
    const SubpathRun now = run_after(before, written);
    if (written->arc.closed)
        return after->closed && after->count == now.count;
    bool kept =
        after->closed == before->closed && after->count - now.count == before->count - old.count;
    for (int i = 0; i < before->count - old.count && kept; i++)
        kept = same_segment(subpath_segment(before, old.first + old.count + i),
                            subpath_segment(after, now.first + now.count + i));
    const Bezier ends[] = {bezier_reversed(subpath_segment(before, old.first + old.count - 1)),
                           bezier_reversed(subpath_segment(after, now.first + now.count - 1))};
    return kept &&
           same_start(subpath_segment(before, old.first), subpath_segment(after, now.first)) &&
           same_start(&ends[0], &ends[1]);
}

/* Returns the subpath of `after` that has the replacement; NULL if anything else has changed. */
static const Subpath *check_only_change(const Drawing *before, const Drawing *after,
                                        const Written *written)
{
    const Element *element = drawing_element_of(before, written->arc.subpath);
    bool kept = (int)after->outlines->len == element->outline_count;
    const int changed = written->arc.subpath - element->first_outline;
    for (int i = 0; i < element->outline_count && kept; i++) {
        const Subpath *a = &drawing_outline(before, element->first_outline + i)->path;
        const Subpath *b = &drawing_outline(after, i)->path;
        kept = i == changed ? keeps_the_rest(a, b, written)
                            : a->count == b->count && a->closed == b->closed;
        for (int k = 0; k < a->count && kept && i != changed; k++)
            kept = same_segment(&a->segments[k], &b->segments[k]);
    }
    if (!kept)
        g_test_fail_printf("segments %d+%d of %s became %s", written->arc.run.first,
                           written->arc.run.count, element->data, written->text);
    return kept ? &drawing_outline(after, changed)->path : NULL;
}

static void append_command(GString *data, GRand *random, char *before)
{
    static const char letters[] = "MLHVCSQTAZmlhvcsqtazcscs";
    static const int numbers[] = {2, 2, 1, 1, 6, 4, 4, 2, 2, 0};
    const char letter = letters[g_rand_int_range(random, 0, (int)strlen(letters))];
    const bool repeated = letter == *before && strchr("MmZz", letter) == NULL;
    g_string_append_c(data, repeated ? ',' : letter);
    if (g_ascii_toupper(letter) == 'A')
        g_string_append_printf(data, "30 30 0 %d%d", g_rand_boolean(random),
                               g_rand_boolean(random));
    for (int i = 0; i < numbers[strchr(letters, g_ascii_toupper(letter)) - letters]; i++)
        g_string_append_printf(data, " %.2f", g_rand_double_range(random, -20, 20));
    *before = letter;
}

/* Any run, among any commands: the ends of the run may be inside an A, at a Z, or round the start.
 */
static void test_any_run(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    int spliced = 0;
    for (int round = 0; round < 3000 && !g_test_failed(); round++) {
        g_autoptr(GString) text = g_string_new(
            round % 2 == 0 ? "<path d='m1 2" : "<path transform='matrix(2 1 1 -3 5 6)' d='M1 2");
        char letter = 'M';
        for (int i = 0; i < 9; i++)
            append_command(text, random, &letter);
        g_autoptr(Drawing) drawing =
            drawing_from_text(g_string_append(text, "l1 1'/>")->str, NULL, NULL);
        const int index = g_rand_int_range(random, 0, (int)drawing->outlines->len);
        const Outline *outline = drawing_outline(drawing, index);
        Scene scene = replacing(drawing, 0, METHOD_MIDPOINT);
        scene.source.run.first =
            outline->first + 1 + g_rand_int_range(random, 0, outline->path.count);
        scene.source.run.last =
            outline->first + 1 + g_rand_int_range(random, 0, outline->path.count);
        scene.arc.segments = 3;
        g_auto(Written) written = write_as(&scene, PATH_SPLICED);
        if (written.text == NULL || is_unchanged(&written))
            continue;
        g_autoptr(Drawing) after = read_back(drawing_element(drawing, 0), written.text);
        spliced += check_only_change(drawing, after, &written) != NULL;
    }
    g_assert_cmpint(spliced, >, 500);
}

enum { SIDE = 64 };

static void trace(cairo_t *cr, const Subpath *path)
{
    cairo_new_sub_path(cr);
    for (int k = 0; k < path->count; k++) {
        for (int i = 0; i <= 16; i++) {
            const Point at = point_velocity_at(&path->segments[k], i / 16.0).at;
            cairo_line_to(cr, at.x, at.y);
        }
    }
}

static cairo_surface_t *picture_of(const Drawing *drawing, const Element *element, Box bounds)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, SIDE, SIDE);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, SIDE / box_extent(bounds), SIDE / box_extent(bounds));
    cairo_translate(cr, -bounds.low.x, -bounds.low.y);
    for (int i = 0; i < element->outline_count; i++)
        trace(cr, &drawing_outline(drawing, element->first_outline + i)->path);
    cairo_fill(cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

/* The arc is within its error of its circle, and the replacement within three times their two
 * errors. A pixel's cover changes by up to √2 times the move, and by an eighth through cairo's
 * sampling. */
static void check_picture(const Drawing *before, const Drawing *after, const Written *written,
                          double deviation)
{
    const Box bounds = box_grow(before->bounds, box_extent(before->bounds) / 16);
    cairo_surface_t *images[] = {
        picture_of(before, drawing_element_of(before, written->arc.subpath), bounds),
        picture_of(after, drawing_element(after, 0), bounds)};
    const double moved =
        (4 * drawn_arc_deviation(&written->arc) + 3 * deviation) * SIDE / box_extent(bounds);
    int most = 0;
    for (int i = 0; i < SIDE * SIDE; i++)
        most = MAX(most, abs(cairo_image_surface_get_data(images[0])[i] -
                             cairo_image_surface_get_data(images[1])[i]));
    if (most / 255.0 > G_SQRT2 * moved + 0.125)
        g_test_fail_printf("%s has changed at segment %d", before->name,
                           written->arc.run.first + 1);
    cairo_surface_destroy(images[0]);
    cairo_surface_destroy(images[1]);
}

typedef struct {
    int icons;
    int arcs;
    int unchanged;
} Tally;

static void round_trip(const Drawing *drawing, int number, Tally *tally)
{
    const Scene scene = replacing(drawing, number, METHOD_MINIMAX);
    g_auto(Written) written = write_as(&scene, PATH_SPLICED);
    if (written.arc.exact)
        return;
    g_assert_nonnull(written.text);
    tally->arcs++;
    if (is_unchanged(&written)) {
        g_autofree char *data = g_strdup(drawing_element_of(drawing, written.arc.subpath)->data);
        g_assert_cmpstr(g_strchomp(written.text), ==, g_strstrip(g_strdelimit(data, "\n\r", ' ')));
        tally->unchanged++;
        return;
    }
    g_autoptr(Drawing) after =
        read_back(drawing_element_of(drawing, written.arc.subpath), written.text);
    const Subpath *path = check_only_change(drawing, after, &written);
    if (path == NULL)
        return;
    Criteria criteria = criteria_default();
    criteria.rounding = written.arc.rounding;
    DrawnArc now;
    const Subpath *before = &drawing_outline(drawing, written.arc.subpath)->path;
    g_assert_true(drawn_arc_measure(path, run_after(before, &written), &criteria, NULL, &now));
    check_picture(drawing, after, &written, drawn_arc_deviation(&now));
    if (drawn_arc_deviation(&now) > 1.001 * drawn_arc_deviation(&written.arc))
        g_test_fail_printf("arc %d of %s measures worse", number, drawing->name);
}

static void round_trips_in(const char *path, Tally *tally)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        round_trips_in(inner, tally);
    }
    g_autoptr(Drawing) drawing =
        folder == NULL && g_str_has_suffix(path, ".svg") ? drawing_load(path, NULL, NULL) : NULL;
    if (drawing == NULL)
        return;
    const Criteria criteria = criteria_default();
    g_autoptr(ArcList) arcs = drawing_find_arcs(drawing, &criteria, NULL, NULL);
    for (int i = 0; i < arc_list_count(arcs); i += g_test_thorough() ? 1 : 8)
        round_trip(drawing, i + 1, tally);
    tally->icons++;
}

static void test_real_icons(const void *folders)
{
    Tally tally = {0};
    for (const char *const *folder = folders; *folder != NULL; folder++)
        round_trips_in(*folder, &tally);
    g_test_message("%d arcs of %d icons, of which %d were left unchanged", tally.arcs, tally.icons,
                   tally.unchanged);
    g_assert_cmpfloat(tally.unchanged, <, 0.05 * tally.arcs);
}

int main(int argc, char **argv)
{
    static const char *const installed[] = {"/usr/share/icons/Adwaita", NULL};
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spliced/texts", test_texts);
    g_test_add_func("/spliced/warnings", test_warnings);
    g_test_add_func("/spliced/far-ends-leave-no-lumps", test_far_ends_leave_no_lumps);
    g_test_add_func("/spliced/any-run", test_any_run);
    g_test_add_data_func("/spliced/real-icons", argc > 1 ? (const void *)(argv + 1) : installed,
                         test_real_icons);
    return g_test_run();
}

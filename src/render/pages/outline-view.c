#include "render/pages/outline-view.h"

#include <glib/gi18n.h>

#include "render/chart/chart.h"
#include "render/pages/outline-map.h"
#include "scene/describe-drawn.h"
#include "study/drawing-edits.h"

/* cairo's time for one stroke grows faster than its length. */
enum { VERTICES_TO_A_STROKE = 500 };

/* A drawing with more segments is stroked once, and then kept as a picture. */
enum { MAX_STROKED = 200 };

static void stroke_some(Canvas *canvas, Polyline *line, Pen pen, bool last)
{
    if (line->count < VERTICES_TO_A_STROKE && !last)
        return;
    canvas_stroke(canvas, line, pen);
    polyline_reset(line);
}

static void stroke_all(Canvas *canvas, const OutlineMap *map, const ArcList *arcs)
{
    const Theme *theme = canvas->theme;
    const int outlines = (int)map->drawing->outlines->len;
    const double thinning = CLAMP(rect_width(map->stage) / (16 * sqrt(outlines)), 0.35, 1);
    g_auto(Polyline) line = {0};
    for (int i = 0; i < outlines; i++) {
        const Outline *outline = drawing_outline(map->drawing, i);
        outline_map_trace(map, outline, (SubpathRun){0, outline->path.count}, &line);
        stroke_some(canvas, &line, theme_pen(theme, theme->truth, thinning), i + 1 == outlines);
    }
    for (int i = 0; i < arc_list_length(arcs); i++) {
        const DrawnArc *arc = arc_list_get(arcs, i);
        outline_map_trace(map, drawing_outline(map->drawing, arc->subpath), arc->run, &line);
        stroke_some(canvas, &line, theme_pen(theme, theme->construction, 2.2 * thinning),
                    i + 1 == arc_list_length(arcs));
    }
}

typedef struct {
    Criteria criteria;
    Rect area;
    double density;
    double scale;
    double line;
    Colour paper;
    Colour truth;
} PictureKey;

typedef struct {
    PictureKey key;
    cairo_surface_t *image;
    GMutex painting; /* cairo may write to a surface that it paints from */
} Picture;

static void picture_clear(void *data)
{
    Picture *picture = data;
    cairo_surface_destroy(picture->image);
    g_mutex_clear(&picture->painting);
}

static void picture_unref(void *picture)
{
    g_atomic_rc_box_release_full(picture, picture_clear);
}

static gboolean has_key(const void *picture, const void *key)
{
    const PictureKey *a = &((const Picture *)picture)->key;
    const PictureKey *b = key;
    return criteria_equal(&a->criteria, &b->criteria) && rect_equal(a->area, b->area) &&
           a->density == b->density && a->scale == b->scale && a->line == b->line &&
           a->paper == b->paper && a->truth == b->truth;
}

static cairo_surface_t *picture_of(const Canvas *canvas, const OutlineMap *map, const ArcList *arcs)
{
    const Rect area = canvas->area;
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)ceil(rect_width(area) * canvas->density),
        (int)ceil(rect_height(area) * canvas->density));
    cairo_surface_set_device_scale(image, canvas->density, canvas->density);
    cairo_t *cr = cairo_create(image);
    cairo_translate(cr, -area.left, -area.top);
    Canvas own;
    canvas_begin(&own, cr, canvas->theme, area);
    canvas_rect(&own, rect_grow(area, 1), canvas->theme->paper);
    stroke_all(&own, map, arcs);
    canvas_end(&own);
    cairo_destroy(cr);
    return image;
}

static void draw_kept(Canvas *canvas, const OutlineMap *map, const ArcList *arcs)
{
    const Theme *theme = canvas->theme;
    const PictureKey key = {arcs->criteria, canvas->area, canvas->density, map->scale.y,
                            theme->line,    theme->paper, theme->truth};
    Picture *picture = cache_find(map->drawing->pictures, has_key, &key);
    if (picture == NULL) {
        picture = g_atomic_rc_box_new(Picture);
        *picture = (Picture){.key = key, .image = picture_of(canvas, map, arcs)};
        g_mutex_init(&picture->painting);
        cache_add(map->drawing->pictures, picture, picture_unref);
    }
    g_mutex_lock(&picture->painting);
    canvas_image(canvas, picture->image, rect_grow(map->stage, 2 * theme->line));
    g_mutex_unlock(&picture->painting);
    picture_unref(picture);
}

/* One that is too small to find gets a frame. */
static void draw_chosen(Canvas *canvas, const OutlineMap *map, const Outline *outline,
                        SubpathRun run)
{
    const Theme *theme = canvas->theme;
    g_auto(Polyline) line = {0};
    outline_map_trace(map, outline, run, &line);
    canvas_stroke(canvas, &line, theme_pen(theme, theme->curve, 4.2));
    Box bounds = BOX_EMPTY;
    for (int i = 0; i < line.count; i++)
        bounds = box_include(bounds, line.vertices[i].at);
    if (box_extent(bounds) > 1.5 * theme->em)
        return;

    g_auto(Polyline) frame = {0};
    for (int corner = 0; corner <= 4; corner++)
        polyline_add(&frame,
                     point_along(box_centre(bounds),
                                 (Point){corner % 4 < 2 ? 1 : -1, (corner + 1) % 4 < 2 ? 1 : -1},
                                 theme->em));
    canvas_stroke(canvas, &frame, theme_pen(theme, theme->paper, 5));
    canvas_stroke(canvas, &frame, theme_pen(theme, theme->curve, 2));
}

void outline_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const Source *source = &study->scene.source;
    const double left = canvas->area.left + 1.1 * theme->em;
    if (!study_has_drawing(study) || source->drawing->segments.count == 0) {
        chart_heading(canvas, left, (Heading){_("Drawing"), NULL, NULL});
        label_notice(canvas, canvas->area, _("There are no shapes to show"));
        return;
    }

    const OutlineMap map = outline_map_new(source, theme, canvas->area);
    if (source->drawing->segments.count > MAX_STROKED && canvas->density > 0)
        draw_kept(canvas, &map, study_arcs(study));
    else
        stroke_all(canvas, &map, study_arcs(study));

    int outline = study->solution.measurement.arc.subpath;
    SubpathRun run = study->solution.measurement.arc.run;
    const bool chosen = study_has_drawn_arc(study) || source_find_run(source, &outline, &run);
    if (chosen)
        draw_chosen(canvas, &map, drawing_outline(source->drawing, outline), run);
    chart_heading(canvas, left,
                  (Heading){chosen ? describe_choice(source, &study->solution.measurement).text
                                   : _("No arc is chosen"),
                            NULL, NULL});
}

static Scene choose_at(const Scene *scene, const ArcList *arcs, int segment)
{
    const int index = drawing_outline_of(scene->source.drawing, segment);
    const Outline *outline = drawing_outline(scene->source.drawing, index);
    const int arc = arc_list_index_at(arcs, index, &outline->path, segment - outline->first);
    return arc >= 0 ? edit_arc(scene, arc)
                    : edit_run(scene, (SegmentRange){segment + 1, segment + 1});
}

/* Round a closed outline there are two ways, and the drag keeps to the one that it has been going.
 */
static SegmentRange range_between(const Source *source, const Outline *outline, int from, int to)
{
    const int count = outline->path.count;
    const int forward = (to - from + count) % count;
    const SegmentRange run = source->run;
    int gone = (run.last - run.first + count) % count;
    gone *= run.first == from + 1 ? 1 : run.last == from + 1 ? -1 : 0;
    const bool onward =
        outline->path.closed ? abs(forward - gone) <= abs(forward - count - gone) : to >= from;
    if (forward == 0 && outline->path.closed && 2 * abs(gone) >= count)
        return run;
    return onward ? (SegmentRange){from + 1, to + 1} : (SegmentRange){to + 1, from + 1};
}

bool outline_pick(const Press *press, Scene *scene)
{
    const Source *source = &scene->source;
    if (!study_has_drawing(press->study))
        return false;
    const double em = press->theme->em;
    const OutlineMap map = outline_map_new(source, press->theme, press->area);
    const Point start = point_sub(press->point, press->dragged);
    const int from =
        outline_map_nearest(&map, (SubpathRun){0, source->drawing->segments.count}, start, em);
    if (from < 0)
        return false;

    const Outline *outline =
        drawing_outline(source->drawing, drawing_outline_of(source->drawing, from));
    const int to = outline_map_nearest(&map, (SubpathRun){outline->first, outline->path.count},
                                       press->point, INFINITY);
    if (point_length(press->dragged) < 0.3 * em &&
        (source->run.first == 0 || point_length(press->dragged) == 0))
        *scene = choose_at(scene, study_arcs(press->study), from);
    else
        *scene = edit_run(scene, range_between(source, outline, from, to));
    return true;
}

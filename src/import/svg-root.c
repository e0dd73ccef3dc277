#include "import/svg-root.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/svg-motion.h"
#include "text/notation.h"

/* Two scales that differ by no more than this differ by the conversion of units alone. */
static const double rounding = 1e-9;

/* NAN where it is not given. A size in per cent is of a page that the file does not know. */
static Point size_from(const char *width, const char *height, const Measures *measures)
{
    Point size = {NAN, NAN};
    svg_length(width, measures, ALONG_X, &size.x);
    svg_length(height, measures, ALONG_Y, &size.y);
    return size;
}

static Point written_size(const Context *root)
{
    return size_from(xml_attribute(root->node, "width"), xml_attribute(root->node, "height"),
                     &root->measures);
}

bool svg_root_has_no_area(const Context *root)
{
    const Point size = written_size(root);
    const Point styled = size_from(root->style.values[PROPERTY_WIDTH],
                                   root->style.values[PROPERTY_HEIGHT], &root->measures);
    return size.x == 0 || size.y == 0 || styled.x == 0 || styled.y == 0;
}

typedef struct {
    Affine map;    /* from its user units to the drawing's coordinates */
    Point stretch; /* the lesser is 1 */
    Point size;
    bool size_is_guessed; /* and the map depends on it */
} Placement;

static Point stretch_of(const Affine *to_page)
{
    const double least = fmin(to_page->x.x, to_page->y.y);
    const Point stretch = {to_page->x.x / least, to_page->y.y / least};
    return fmax(stretch.x, stretch.y) > 1 + rounding ? stretch : (Point){1, 1};
}

/* `scale` is the px in one unit of the drawing. */
static Placement placement_of(const SvgElement *root, Point written, double scale,
                              const char *aspect)
{
    const Box view_box = root->measures->viewport;
    const Point inner = box_size(view_box);
    const bool stretches = aspect != NULL && strstr(aspect, "none") != NULL;
    if (fmin(inner.x, inner.y) <= 0 || !(stretches || svg_is_transformed(root->style)))
        return (Placement){.map = AFFINE_IDENTITY, .stretch = {1, 1}};
    const Point size = {written.x > 0 ? written.x : inner.x * scale,
                        written.y > 0 ? written.y : inner.y * scale};
    const Affine to_page = svg_fit_view_box(view_box, size, aspect);
    const Point stretch = stretch_of(&to_page);

    /* It is a box on a page like any other, and so turns about its middle. */
    const Affine own = svg_own_transform(root, (Box){{0, 0}, size}, point_scale(size, 0.5));
    const Point shift = point_sub(affine_point(&own, to_page.origin), to_page.origin);
    const char *const *styled = root->style->values;
    return (Placement){.map = {point_scale(own.x, stretch.x), point_scale(own.y, stretch.y),
                               point_scale(shift, 1 / scale)},
                       .stretch = stretch,
                       .size = size,
                       .size_is_guessed = !(written.x > 0 && written.y > 0) ||
                                          styled[PROPERTY_WIDTH] != NULL ||
                                          styled[PROPERTY_HEIGHT] != NULL};
}

static void note_placement(Sketch *sketch, const Placement *placement)
{
    const Point stretch = placement->stretch;
    if (placement->size_is_guessed)
        sketch_note(
            sketch,
            _("The shapes may depend on the size of the <svg>, which is taken to be %s × %s px"),
            notation_short(placement->size.x, 6).text, notation_short(placement->size.y, 6).text);
    if (stretch.x != stretch.y)
        sketch_note(
            sketch,
            /* Translators: the placeholders are "x" or "y", and a number. */
            _("The <svg> stretches its content, so each %s is multiplied by %s in the figures"),
            stretch.x > stretch.y ? "x" : "y", notation_short(fmax(stretch.x, stretch.y), 10).text);
}

bool svg_root_draw(Walk *walk, const Context *root)
{
    Context context = *root;
    const Point size = written_size(root);
    Box *viewport = &context.measures.viewport;
    *viewport = (Box){
        {0, 0},
        {isnan(size.x) ? SVG_USUAL_SIZE.x : size.x, isnan(size.y) ? SVG_USUAL_SIZE.y : size.y}};
    const char *aspect = NULL;
    double scale = 1;
    if (svg_view_box(xml_attribute(root->node, "viewBox"), viewport)) {
        aspect = xml_attribute(root->node, "preserveAspectRatio");
        const bool uniform = aspect != NULL && strstr(aspect, "none") == NULL;
        scale = svg_fit_view_box(*viewport, size, uniform ? aspect : NULL).x.x;
        scale = scale > 0 && isfinite(scale) ? scale : 1;
    }
    if (css_is_keyword(root->style.values[PROPERTY_DISPLAY], "none"))
        return true;

    const SvgElement element = walk_element(walk, &context);
    svg_note_styled_motion(&element, walk->sheet);
    const Placement placement = placement_of(&element, size, scale, aspect);
    context.transform = placement.map;
    Drawing *drawing = walk->sketch->drawing;
    drawing->mm_per_unit = SVG_MM_PER_PX * scale;
    if (!walk_children(walk, &context))
        return false;
    if (drawing->outlines->len > 0)
        note_placement(walk->sketch, &placement);
    return true;
}

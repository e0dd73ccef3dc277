/* Where shapes land: the boxes that transforms refer to, and the root's own transform and stretch.
 */
#include "svg-cases.h"

#define LINE(rest) "<line x1='10' y1='10' x2='20' y2='30' " rest "/>"
#define IN_BOX(box, style) "style='transform-box:" box ";" style "'"
#define DOUBLE IN_BOX("fill-box", "scale:2")
#define HALF_TURN IN_BOX("fill-box", "transform-origin:center;transform:rotate(180deg)")
#define ROOT(attributes) "<svg width='200' height='100' " attributes ">" LINE("") "</svg>"

static void test_boxes_of_shapes(void)
{
    static const SvgCase cases[] = {
        {LINE(DOUBLE), "M10 10L30 50", NULL},
        {LINE(HALF_TURN), "M20 30L10 10", NULL},
        {LINE("transform='scale(2)' " IN_BOX("content-box", "transform-origin:bottom right")),
         "M0-10L20 30", NULL},
        {LINE(IN_BOX("fill-box", "scale:2;transform-origin:1px 50%")), "M9 0L29 40", NULL},
        {LINE(IN_BOX("fill-box", "transform:translate(100%,-50%)")), "M20 0L30 20", NULL},
        {LINE("transform='scale(2)' transform-origin='10 10'"), "M10 10L30 50", NULL},
        {LINE("transform='scale(2)' transform-box='fill-box'"), "M20 20L40 60", NULL},
        {"<path d='M0 0Q5 20 10 0' " HALF_TURN "/>", "M10 10Q5-10 0 10", NULL},
        {"<svg viewBox='-50 -50 200 100'>" LINE(
             IN_BOX("view-box", "scale:2;transform-origin:top")) "</svg>",
         "M-80 20L-60 60", NULL},
        {LINE(IN_BOX("stroke-box", "scale:2")), "M10 10L30 50",
         "stroke-box” is taken without any stroke"},
        {LINE(IN_BOX("border-box", "scale:2")), "M10 10L30 50",
         "border-box” is taken without any stroke"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_boxes_of_groups(void)
{
    static const SvgCase cases[] = {
        {"<g " HALF_TURN ">" LINE("") LINE("transform='translate(30)'") "</g>",
         "M50 30L40 10M20 30L10 10", NULL},
        {"<g " DOUBLE "><rect width='5' height='5' visibility='hidden'/>" LINE("") "</g>",
         "M20 20L40 60", NULL},
        {"<g " DOUBLE "><rect width='5' height='5' display='none'/><g/>" LINE("") "</g>",
         "M10 10L30 50", NULL},
        {"<g " HALF_TURN "><g transform='scale(0)'>" LINE(DOUBLE) "</g>" LINE(DOUBLE)
             LINE(HALF_TURN) "</g><line x1='1' x2='2' " DOUBLE "/>",
         "M20 40L0 0M10 20L20 40M1 0H3", NULL},
        {"<defs>" LINE("id='a'") "</defs><use href='#a' " HALF_TURN
                                 "/><use href='#a' x='100' " DOUBLE "/>",
         "M20 30L10 10M210 10L230 50", NULL},
        {"<defs>" LINE("id='a'") "</defs><g " DOUBLE "><use href='#a' x='100'/></g>",
         "M110 10L130 50", NULL},
        {"<defs><line id='a' x1='50%' x2='100%' " HALF_TURN
         "/></defs><use href='#a'/><svg width='10'><use href='#a'/></svg>",
         "M200 0H100M10 0H5", NULL},
        {"<g " DOUBLE "><image x='5' y='5' width='1' height='1'/>" LINE("") "</g>", "M15 15L35 55",
         "images"},
        {"<g " DOUBLE "><g><text>a</text></g>" LINE("") "</g>", "M10 10L30 50",
         "fill-box” is taken without text"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void count_step(int done G_GNUC_UNUSED, int all G_GNUC_UNUSED, void *count)
{
    ++*(int *)count;
}

/* The progress is told of each visit to an element. */
static void test_nested_boxes_are_measured_once(void)
{
    enum { DEPTH = 151 };
    g_autoptr(GString) text = g_string_new(LINE(""));
    for (int i = 0; i < DEPTH; i++)
        g_string_append(g_string_prepend(text, "<g " HALF_TURN ">"), "</g>");
    int visits = 0;
    g_autoptr(Drawing) drawing = read_svg(text->str, &(Progress){NULL, count_step, &visits});
    assert_same_segments(drawing, "M20 30L10 10");
    g_assert_cmpint(visits, <=, 2 * DEPTH + 2);
}

static void test_root(void)
{
    static const SvgCase cases[] = {
        {ROOT("transform='scale(2)'"), "M-80-30L-60 10", NULL},
        {ROOT("transform='scale(2)' transform-origin='0 0'"), "M20 20L40 60", NULL},
        {ROOT("viewBox='0 0 100 50' transform='translate(10)'"), "M15 10L25 30", NULL},
        {ROOT("viewBox='10 10 50 50' style='rotate:180deg'"), "M60 60L50 40", NULL},
        {ROOT("viewBox='0 0 100 50' preserveAspectRatio='none'"), "M10 10L20 30", NULL},
        {ROOT("viewBox='5 5 50 50' preserveAspectRatio='none'"), "M20 10L40 30",
         "each x is multiplied by 2 "},
        {ROOT("viewBox='0 0 200 25' preserveAspectRatio='none' transform='scale(1 -1)'"),
         "M10 60L20-20", "each y is multiplied by 4 "},
        {"<svg viewBox='0 0 40 40' transform='scale(-1 1)'>" LINE("") "</svg>", "M30 10L20 30",
         "40 × 40 px"},
        {"<svg width='100%' height='80' viewBox='0 0 20 40' preserveAspectRatio='none'>" LINE(
             "") "</svg>",
         "M10 10L20 30", "40 × 80 px"},
        {ROOT("transform='scale(2px)'"), "M10 10L20 30", "the transform “scale(2px)”"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_stretched_circle_has_its_size_on_paper(void)
{
    g_autoptr(Drawing) drawing = read_svg("<svg width='40mm' height='20mm' viewBox='0 0 10 10' "
                                          "preserveAspectRatio='none'><circle r='5'/></svg>",
                                          NULL);
    const Point size = point_scale(box_size(drawing->bounds), drawing->mm_per_unit);
    g_assert_cmpfloat(point_distance(size, (Point){40, 20}), <, 1e-12);
    g_autofree char *own = drawing_element_data(drawing, drawing_element(drawing, 0));
    g_assert_true(g_str_has_prefix(own, "M5 0A5 5 "));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/svg-placement/boxes-of-shapes", test_boxes_of_shapes);
    g_test_add_func("/svg-placement/boxes-of-groups", test_boxes_of_groups);
    g_test_add_func("/svg-placement/nested-boxes-are-measured-once",
                    test_nested_boxes_are_measured_once);
    g_test_add_func("/svg-placement/root", test_root);
    g_test_add_func("/svg-placement/stretched-circle-has-its-size-on-paper",
                    test_stretched_circle_has_its_size_on_paper);
    return g_test_run();
}

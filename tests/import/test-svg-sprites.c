/* Sprite sheets, whose symbols are measured because nothing else is drawn. */
#include "svg-cases.h"

#define SYMBOL(id) "<symbol id='" id "' viewBox='0 0 24 24'><path id='p' d='m0 0h24'/></symbol>"
#define TWO SYMBOL("a") SYMBOL("b")
#define SIDE_BY_SIDE "M0 0H24M30 0H54"
#define ROWS_OF_TWO "rows of 2, which adds 30 to x"

static void test_kinds_of_sheet(void)
{
    static const SvgCase cases[] = {
        {TWO, SIDE_BY_SIDE, ROWS_OF_TWO},
        {"<defs>" TWO "</defs>", SIDE_BY_SIDE, ROWS_OF_TWO},
        {"<svg style='display:none'>" TWO "<use href='#a'/></svg>", SIDE_BY_SIDE, ROWS_OF_TWO},
        {"<svg width='0' height='0'>" TWO "<use href='#a'/></svg>", SIDE_BY_SIDE, ROWS_OF_TWO},
        {"<svg style='width:0;visibility:hidden'>" TWO "</svg>", SIDE_BY_SIDE, ROWS_OF_TWO},
        {"<symbol id='empty'/>" TWO SYMBOL("c"), SIDE_BY_SIDE "M0 30H24", ROWS_OF_TWO},
        {SYMBOL("a") "<symbol><use href='#a' width='12' height='12'/></symbol>", "M0 0H24M30 0H42",
         ROWS_OF_TWO},
        {"<symbol viewBox='-5 -5 10 10'><line x1='-5' x2='50%'/></symbol>", "M-5 0H5",
         "own coordinates"},
        {"<symbol id='s'><line x2='1'/><use href='#s'/></symbol>", "M0 0H1",
         "holds that <use> itself"},
        {"<symbol><line x1='14' x2='19' style='transform-box:fill-box;scale:2'/></symbol>"
         "<symbol><line x2='5' style='transform-box:fill-box;scale:2'/></symbol>",
         "M14 0H24M30 0H40", ROWS_OF_TWO},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_other_files_are_no_sheets(void)
{
    static const SvgCase cases[] = {
        {TWO "<line x2='1'/>", "M0 0H1", NULL},
        {TWO "<use href='#b' width='48' height='48'/>", "M0 0H48", NULL},
        {"<svg width='0' height='0'><line x2='1'/></svg>", "M0 0H1", NULL},
        {"<symbol/>", "", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

/* The root's size and stretch are not those of its symbols. */
static void test_elements(void)
{
    g_autoptr(Drawing) drawing = read_svg(
        "<svg width='9mm' height='3mm' viewBox='0 0 1 1' preserveAspectRatio='none'>" TWO "</svg>",
        NULL);
    const Element *second = drawing_element(drawing, 1);
    g_assert_cmpstr(drawing_element(drawing, 0)->id, ==, "a");
    g_assert_cmpstr(second->id, ==, "b");
    g_assert_cmpstr(second->data, ==, "m0 0h24");
    g_assert_cmpfloat(
        point_distance(affine_point(&second->transform, (Point){24, 1}), (Point){54, 1}), ==, 0);
    g_assert_cmpfloat(drawing->mm_per_unit, ==, 25.4 / 96);
    g_assert_cmpuint(drawing->notes->len, ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/svg-sprites/kinds-of-sheet", test_kinds_of_sheet);
    g_test_add_func("/svg-sprites/other-files-are-no-sheets", test_other_files_are_no_sheets);
    g_test_add_func("/svg-sprites/elements", test_elements);
    return g_test_run();
}

/* Styles in SVG files: the grammar of transforms, the cascade, what is named, and the index. */
#include "import/css.h"
#include "svg-cases.h"

#define LINE(rest) "<line x1='10' y1='10' x2='20' y2='30' " rest "/>"
#define STYLED(style) LINE("style='" style "'")
#define OVER_ATTRIBUTE(style) LINE("transform='scale(2)' style='" style "'")
#define UNMOVED "M10 10L20 30"
#define DOUBLED "M20 20L40 60"
#define TURNED "M-10 10L-30 20"

static void test_transform_functions(void)
{
    static const SvgCase cases[] = {
        {STYLED("transform:translate(1in, 2.54cm)"), "M106 106L116 126", NULL},
        {STYLED("transform:translate(25.4mm)translateY(3pt)"), "M106 14L116 34", NULL},
        {STYLED("font-size:5px;transform:translate(2em,1rem)"), "M20 26L30 46", NULL},
        {STYLED("font:700 5px/2 serif;transform:translateX(2em)"), "M20 10L30 30", NULL},
        {STYLED("transform:translate(10%,10%) translateY(-5%)"), "M30 15L40 35", NULL},
        {STYLED("transform:rotate(100grad)"), TURNED, NULL},
        {STYLED("-webkit-transform: ROTATE( 1.5707963267948966rad )"), TURNED, NULL},
        {STYLED("transform:rotate(0) rotateZ(.25turn)"), TURNED, NULL},
        {STYLED("transform:rotate3d(0,0,-2,-90deg)"), TURNED, NULL},
        {STYLED("transform:scale(200%)"), DOUBLED, NULL},
        {STYLED("transform:scaleX(2) scaleY(3)"), "M20 30L40 90", NULL},
        {STYLED("transform:skew(45deg)"), "M20 10L50 30", NULL},
        {STYLED("transform:skew(0,45deg)"), "M10 20L20 50", NULL},
        {STYLED("transform:matrix(1,0,0,-1,5,0)"), "M15-10L25-30", NULL},
        {STYLED("transform:translate3d(1px,2px,0) translateZ(0) scale3d(2,2,1)"), "M21 22L41 62",
         NULL},
        {STYLED("transform:matrix3d(2,0,0,0,0,2,0,0,0,0,1,0,1,2,0,1)"), "M21 22L41 62", NULL},
        {STYLED("transform:rotateY(180deg)"), "M-10 10L-20 30", NULL},
        {STYLED("transform:rotate3d(1,1,0,180deg)"), "M10 10L30 20", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_separate_properties(void)
{
    static const SvgCase cases[] = {
        {STYLED("translate:5px 10%"), "M15 20L25 40", NULL},
        {STYLED("rotate:90deg"), TURNED, NULL},
        {STYLED("rotate:0 0 1 90deg"), TURNED, NULL},
        {STYLED("rotate:180deg x"), "M10-10L20-30", NULL},
        {STYLED("scale:2 50%"), "M20 5L40 15", NULL},
        {LINE("transform='translate(1)' style='scale:2 1;translate:100px;rotate:90deg'"),
         "M90 22L70 42", NULL},
        {LINE("rotate='90' scale='2'"), UNMOVED, NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_invalid_values_do_not_count(void)
{
    static const SvgCase cases[] = {
        {OVER_ATTRIBUTE("transform:rotate(90)"), DOUBLED,
         "“transform: rotate(90)”, which is not valid"},
        {OVER_ATTRIBUTE("transform:translate(1,2)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:translate(1px 2px)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:translate(1 px)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:translate(1px,)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:translate(1deg)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:scale(3),scale(3)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:scale (3)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:rotate(9deg,1px,1px)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:none scale(3)"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform:"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform-origin:10 10"), DOUBLED, "not valid"},
        {OVER_ATTRIBUTE("transform-origin:top 10px"), DOUBLED, "not valid"},
        {STYLED("transform:scale(2);transform:scale(3px) !important"), DOUBLED, "not valid"},
        {"<style>line{transform:scale(2)}</style>" STYLED("transform:skew(5)"), DOUBLED,
         "not valid"},
        {LINE("transform='rotate(90deg)'"), UNMOVED, "the transform “rotate(90deg)”"},
        {LINE("transform='translateX(5)'"), UNMOVED, "the transform"},
        {LINE("transform='translate(5,)'"), UNMOVED, "the transform"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_cascade(void)
{
    static const SvgCase cases[] = {
        {OVER_ATTRIBUTE("transform:none"), UNMOVED, NULL},
        {OVER_ATTRIBUTE("transform:initial"), UNMOVED, NULL},
        {OVER_ATTRIBUTE("transform:revert-layer"), DOUBLED, NULL},
        {"<g transform='scale(2)'>" STYLED("transform:inherit") "</g>", "M40 40L80 120", NULL},
        {"<style>.a{scale:3}.b{scale:4}.a{scale:2}</style>" LINE("class='a b a'"), DOUBLED, NULL},
        {"<style>.b{scale:3}.a{scale:2}.b{rotate:0deg}</style>" LINE("class='a b'"), DOUBLED, NULL},
        {"<style>.a{scale:2!important}.a{scale:3}#i{scale:4}</style>" LINE("id='i' class='a'"),
         DOUBLED, NULL},
        {"<style>:root>*{scale:2}</style>" LINE(""), DOUBLED, NULL},
        {"<style>[data-k='a b']{scale:2}</style>" LINE("data-k='a b'"), DOUBLED, NULL},
        {"<style>line{content:'};scale:3';scale:2}</style>" LINE(""), DOUBLED, NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_geometry(void)
{
    static const SvgCase cases[] = {
        {"<circle r='1' style='r:2px;cx:.5%'/>", "M3 0A2 2 0 0 1-1 0A2 2 0 0 1 3 0", NULL},
        {"<style>rect{width:2px;x:1px;rx:auto}</style><rect height='1' rx='1'/>", "M1 0H3V1H1Z",
         NULL},
        {"<rect width='2' height='1' style='width:-1px;height:5'/>", "M0 0H2V1H0Z", "height: 5"},
        {"<path d='M0 0H1' style='d:path(\"M0 0V2\")'/>", "M0 0V2", NULL},
        {"<path d='M0 0H1' style='d:none'/>", "", NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

static void test_what_is_not_understood_is_named(void)
{
    static const SvgCase cases[] = {
        {OVER_ATTRIBUTE("transform:var(--t)"), UNMOVED,
         "the transform “var(--t)” is not understood"},
        {STYLED("transform:rotate(calc(45deg * 2))"), UNMOVED, "calc(45deg * 2)"},
        {STYLED("transform:rotateX(60deg)"), UNMOVED, "rotateX(60deg)"},
        {STYLED("transform:perspective(9px) translateZ(1px)"), UNMOVED, "perspective"},
        {STYLED("translate:1vw"), UNMOVED, "“translate: 1vw” is not understood"},
        {OVER_ATTRIBUTE("transform-origin:calc(1px + 2%) 0"), DOUBLED, "transform-origin: calc"},
        {OVER_ATTRIBUTE("transform-box:var(--b)"), DOUBLED, "transform-box: var"},
        {STYLED("font-size:var(--s);translate:1em"), UNMOVED, "translate: 1em"},
        {STYLED("offset:path(\"M0 0H9\") 50%"), UNMOVED, "offset-path"},
        {"<line x2='1' y2='calc(1px)'/>", "M0 0H1", "y2: calc(1px)"},
        {"<path d='M0 0H1' style='d:var(--d)'/>", "M0 0H1", "d: var(--d)"},
        {"<defs>" LINE("id='a'") "</defs><use href='#a' style='x:5px'/>", UNMOVED, "x: 5px"},
        {"<symbol id='a' transform='scale(2)'>" LINE("") "</symbol><use href='#a'/>", UNMOVED,
         "scale(2)"},
        {"<style>@supports (scale:2){line{scale:2}}</style>" LINE(""), UNMOVED, "@supports"},
        {"<style>svg{line{scale:2}}</style>" LINE(""), UNMOVED, "the style rule for “line”"},
        {"<style media='print'>line{scale:2}</style>" LINE(""), UNMOVED, "@media print"},
        {"<?xml-stylesheet href='a.css'?><svg>" LINE("") "</svg>", UNMOVED, "other files"},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

#define FRAMES "<style>@keyframes spin{to{rotate:1turn}}@keyframes fade{to{opacity:0}}</style>"

static void test_animations_that_move_are_named(void)
{
    static const SvgCase cases[] = {
        {FRAMES STYLED("animation:fade 1s,spin 2s"), UNMOVED, "the animation “fade 1s,spin 2s”"},
        {FRAMES STYLED("animation-name:fade"), UNMOVED, NULL},
        {"<g><animateTransform attributeName='transform'/>" LINE("") "</g>", UNMOVED,
         "<animateTransform>"},
        {"<g><animateMotion/>" LINE("") "</g>", UNMOVED, "<animateMotion>"},
        {LINE("id='a'") "<defs><set href='#a' attributeName='x2'/></defs>", UNMOVED, "<set> x2"},
        {"<g><animate attributeName='opacity'/>" LINE("") "</g>", UNMOVED, NULL},
        {"<radialGradient><animate attributeName='r'/></radialGradient>" LINE(""), UNMOVED, NULL},
    };
    check_cases(cases, G_N_ELEMENTS(cases));
}

/* Each $ in the pattern stands for the number of the copy. */
static void append_copies(GString *text, const char *pattern, int count)
{
    for (int i = 0; i < count; i++) {
        g_autoptr(GString) copy = g_string_new(pattern);
        g_autofree char *number = g_strdup_printf("%d", i);
        g_string_replace(copy, "$", number, 0);
        g_string_append(text, copy->str);
    }
}

static gint64 work_of(const char *rule, const char *element, int count)
{
    GString *text = g_string_new("<svg><style>");
    append_copies(text, rule, count);
    g_string_append(text, "</style>");
    append_copies(text, element, count);
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(g_string_append(text, "</svg>"));
    g_auto(Sketch) sketch = sketch_new();
    g_autoptr(xmlDoc) document = xml_read(bytes, &sketch, NULL);
    g_auto(Sheet) sheet = sheet_of(xmlDocGetRootElement(document), &sketch);
    int hidden = 0;
    for (xmlNode *node = xmlDocGetRootElement(document); node != NULL; node = xml_next(node))
        hidden += sheet_style(&sheet, node, &(Style){0}).values[PROPERTY_DISPLAY] != NULL;
    g_assert_cmpint(hidden, ==, count);
    return sheet.work;
}

static void test_work_is_linear(void)
{
    static const char *const cases[][2] = {
        {".c${display:none}", "<path class='icon c$'/>"},
        {"path#i${display:none}", "<path id='i$'/>"},
        {".c$.icon{display:none}", "<path class='icon c$'/>"},
        {".c$ path{display:none}", "<g class='c$'><path/></g>"},
        {"#i$ > .st0{display:none}", "<g id='i$'><path class='st0'/></g>"},
        {"[data-name='n$']{display:none}", "<path data-name='n$'/>"},
        {".st0{display:none}", "<path class='st0'/>"},
    };
    enum { COUNT = 4000, MOST_FOR_EACH = 100 };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const gint64 work = work_of(cases[i][0], cases[i][1], COUNT);
        g_test_message("%s: %d steps for each rule", cases[i][0], (int)(work / COUNT));
        g_assert_cmpint(work / COUNT, <, MOST_FOR_EACH);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/css/transform-functions", test_transform_functions);
    g_test_add_func("/css/separate-properties", test_separate_properties);
    g_test_add_func("/css/invalid-values-do-not-count", test_invalid_values_do_not_count);
    g_test_add_func("/css/cascade", test_cascade);
    g_test_add_func("/css/geometry", test_geometry);
    g_test_add_func("/css/what-is-not-understood-is-named", test_what_is_not_understood_is_named);
    g_test_add_func("/css/animations-that-move-are-named", test_animations_that_move_are_named);
    g_test_add_func("/css/work-is-linear", test_work_is_linear);
    return g_test_run();
}

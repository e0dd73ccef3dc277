#include <locale.h>
#include <string.h>

#include "scene/describe.h"
#include "support.h"
#include "text/columns.h"
#include "text/notation.h"
#include "text/value.h"

#define assert_reads(numeral, expected)                                                            \
    G_STMT_START                                                                                   \
    {                                                                                              \
        const Numeral shown = numeral;                                                             \
        g_assert_cmpstr(shown.text, ==, expected);                                                 \
    }                                                                                              \
    G_STMT_END

static void test_scientific(void)
{
    assert_reads(notation_scientific(1.96105e-4, 4), "1.961×10⁻⁴");
    assert_reads(notation_scientific(-9.9996, 4), "−1.000×10¹");
    assert_reads(notation_scientific(3e-120, 1), "3×10⁻¹²⁰");
    assert_reads(notation_scientific(-0.0, 4), "0");
    assert_reads(notation_scientific(-HUGE_VAL, 4), "−∞");
}

static void test_general(void)
{
    assert_reads(notation_general(0.018350154, 4), "0.01835");
    assert_reads(notation_general(12.5, 4), "12.50");
    assert_reads(notation_general(0.00099996, 4), "0.001000");
    assert_reads(notation_general(0.00099, 2), "9.9×10⁻⁴");
    assert_reads(notation_general(999999.9, 4), "1.000×10⁶");
    assert_reads(notation_short(22.5, 6), "22.5");
    assert_reads(notation_short(500, 6), "500");
    assert_reads(notation_short(2e6, 6), "2×10⁶");
}

static void test_fixed(void)
{
    assert_reads(notation_fixed(0.55191497, 8), "0.551\u00A0914\u00A097");
    assert_reads(notation_fixed(-0.55191, 5), "−0.55191");
    assert_reads(notation_fixed(-0.0001, 2), "0.00");
    assert_reads(notation_fixed(1e300, 2), "1×10³⁰⁰");
    assert_reads(notation_power_of_ten(-4), "10⁻⁴");
    assert_reads(notation_subscript(10), "₁₀");
}

static void test_degrees(void)
{
    assert_reads(notation_degrees(-22.5, 4), "−22.5°");
    assert_reads(notation_degrees(0, 3), "0°");
    assert_reads(notation_degrees(0.00099996, 3), "0.001°");
    assert_reads(notation_degrees(2.6123e-6, 3), "2.61×10⁻⁶ deg");
    assert_reads(notation_degrees(1e6, 3), "1×10⁶ deg");
}

static void test_exact(void)
{
    assert_reads(notation_exact(0.1), "0.1");
    assert_reads(notation_exact(0.1 + 0.2), "0.30000000000000004");
    assert_reads(notation_exact(-360), "-360");
    assert_reads(notation_exact(5e-324), "5e-324");

    g_autoptr(GRand) random = g_rand_new_with_seed(1990);
    for (int i = 0; i < 5000; i++) {
        const double value =
            ldexp(g_rand_double_range(random, -1, 1), g_rand_int_range(random, -1070, 1024));
        double exact = 0;
        double shown = 0;
        g_assert_true(value_parse_number(notation_exact(value).text, &exact));
        g_assert_true(value_parse_number(notation_short(value, 17).text, &shown));
        g_assert_cmpfloat(exact, ==, value);
        g_assert_cmpfloat(shown, ==, value);
    }
}

static void test_german(void)
{
    if (!have_german())
        return;
    g_assert_nonnull(setlocale(LC_NUMERIC, GERMAN));
    assert_reads(notation_scientific(1.96105e-4, 4), "1,961×10⁻⁴");
    assert_reads(notation_fixed(-22.5, 2), "−22,50");
    assert_reads(notation_exact(22.5), "22.5");
    g_assert_cmpfloat(scene_of("alpha=22.5").arc.alpha, ==, 22.5);
    g_assert_cmpfloat(scene_of("radius=4,125").arc.radius, ==, 4.125);
    setlocale(LC_NUMERIC, "C");
}

static void assert_phrase(char *phrase, const char *expected)
{
    g_assert_cmpstr(phrase, ==, expected);
    g_free(phrase);
}

static void test_phrases(void)
{
    const Scene best = scene_of("method=best");
    assert_phrase(describe_method(&best.arc), "Best (degree 5, tangent)");
    assert_phrase(describe_joins(&(Joins){true, 1, 2, 0, 0}), "C¹ G²");
    assert_phrase(describe_joins(&(Joins){true, 0, 0, 0.0021, 0}), "C⁰, corner 0.0021°");
    assert_phrase(describe_joins(&(Joins){true, 0, 0, 2.61e-6, 0}), "C⁰, corner 2.61×10⁻⁶ deg");
    assert_phrase(describe_joins(&(Joins){true, 1, 0, 67.5, 0}), "C¹ (stops), corner 67.5°");
    assert_phrase(describe_joins(&(Joins){false, 1, 2, 0, 0}), "none");
    assert_phrase(describe_joins(&(Joins){true, -1, -1, 0, 0.0125}), "gap 0.0125");
    assert_phrase(describe_error(0), "exact");
    assert_phrase(columns_align("Head\nφ\tb\nlong\t\tc\n"), "Head\nφ     b\nlong    c\n");
}

static void test_numbers(void)
{
    const Scene scene = scene_of("method=custom handle=0.5 radius=2");
    g_autoptr(Subject) subject = solve_subject(&scene.arc);
    assert_phrase(describe_numbers(subject, 1), "Control points\n"
                                                "     x   y   weight\n"
                                                "P₀   0   2   1\n"
                                                "P₁  -1   2   1\n"
                                                "P₂  -2   1   1\n"
                                                "P₃  -2   0   1\n"
                                                "\n"
                                                "Power-basis coefficients\n"
                                                "     x   y\n"
                                                "t⁰   0   2\n"
                                                "t¹  -3   0\n"
                                                "t²   0  -3\n"
                                                "t³   1   1");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/notation/scientific", test_scientific);
    g_test_add_func("/notation/general", test_general);
    g_test_add_func("/notation/fixed", test_fixed);
    g_test_add_func("/notation/degrees", test_degrees);
    g_test_add_func("/notation/exact", test_exact);
    g_test_add_func("/notation/german", test_german);
    g_test_add_func("/describe/phrases", test_phrases);
    g_test_add_func("/describe/numbers", test_numbers);
    return g_test_run();
}

#include "quote.h"

#include <string.h>

#include "scene/exercise.h"
#include "scene/settings.h"
#include "study/study.h"
#include "text/notation.h"

Solved solve(Arc arc)
{
    Solved solved;
    g_assert_true(approximation_solve(&arc, &solved.curve));
    solved.analysis = symmetric_analysis(&solved.curve);
    return solved;
}

Quote quote_of(const char *place, const char *title, const char *caption, const Scene *scene)
{
    Quote quote = {.place = g_strdup(place), .words = g_string_new(NULL), .scene = *scene};
    g_string_printf(quote.words, "%s\n%s", title, caption);
    g_string_replace(quote.words, "\u00a0", " ", 0);
    g_autoptr(GError) error = NULL;
    g_auto(Measurement) measurement = source_measure(&scene->source);
    g_autoptr(Subject) subject = scene_solve(scene, &measurement, &quote.arc, &error);
    g_assert_no_error(error);
    if (subject->congruent && quote.arc.method != METHOD_FREE)
        quote.solved = solve(quote.arc);
    quote.solved.analysis = subject->analysis;
    return quote;
}

static void fail(const Quote *quote, const char *phrase, const char *fault)
{
    g_test_message("%s: “%s” %s", quote->place, phrase, fault);
    g_test_fail();
}

void quote_finish(Quote *quote)
{
    const char *words = quote->words->str;
    for (Figure figure = {0}; figure_find(words, figure.end, &figure);) {
        g_autofree char *text = g_strndup(words + figure.start, (gsize)(figure.end - figure.start));
        fail(quote, text, "is not accounted for");
    }
    g_string_free(quote->words, TRUE);
    g_free(quote->place);
}

/* As "0.55" would in "0.5523". */
static bool splits_figure(const char *words, int start, int end)
{
    for (Figure figure = {0}; figure_find(words, figure.end, &figure);) {
        if ((figure.start < start && start < figure.end) ||
            (figure.start < end && end < figure.end))
            return true;
    }
    return false;
}

static void strike(Quote *quote, const char *phrase)
{
    char *words = quote->words->str;
    const size_t length = strlen(phrase);
    for (char *at = strstr(words, phrase); at != NULL; at = strstr(at + 1, phrase)) {
        if (!splits_figure(words, (int)(at - words), (int)(at + length - words))) {
            memset(at, ' ', length);
            return;
        }
    }
    fail(quote, phrase, "is not in the text");
}

Figure figure_in(const char *phrase)
{
    Figure figure;
    Figure second;
    g_assert_true(figure_find(phrase, 0, &figure));
    g_assert_false(figure_find(phrase, figure.end, &second));
    return figure;
}

static void judge(Quote *quote, const char *phrase, double value, bool agrees)
{
    if (!agrees) {
        g_autofree char *fault = g_strdup_printf("is computed as %.12g", value);
        fail(quote, phrase, fault);
    }
    strike(quote, phrase);
}

bool same(double a, double b)
{
    return fabs(a - b) <= 1e-12 * fabs(b) + 1e-15;
}

void exactly(Quote *quote, const char *phrase, double value)
{
    judge(quote, phrase, value, same(value, figure_in(phrase).value));
}

void rounded(Quote *quote, const char *phrase, double value)
{
    const Figure figure = figure_in(phrase);
    judge(quote, phrase, value, figure_rounds(&figure, value));
}

void cut(Quote *quote, const char *phrase, double value)
{
    const Figure figure = figure_in(phrase);
    judge(quote, phrase, value, figure_cuts(&figure, value));
}

void about(Quote *quote, const char *phrase, double value)
{
    judge(quote, phrase, value, fabs(value / figure_in(phrase).value - 1) <= 0.1);
}

void holds(Quote *quote, const char *phrase, bool truth)
{
    if (!truth)
        fail(quote, phrase, "is false");
    strike(quote, phrase);
}

void accepted(Quote *quote, const char *phrase, const char *solution)
{
    g_autoptr(GString) filled = g_string_new(solution);
    for (Figure figure = {0}; figure_find(phrase, figure.end, &figure);)
        g_assert_cmpuint(g_string_replace(filled, "#", notation_exact(figure.value).text, 1), ==,
                         1);
    Scene scene = quote->scene;
    g_autoptr(GError) error = NULL;
    settings_parse(&scene, "solution", filled->str, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(scene_apply_solution(&scene, NULL));
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    if (!study_meets_target(&study) || !exercise_allows(&quote->scene, &scene))
        fail(quote, phrase, "does not solve the exercise");
    strike(quote, phrase);
    quote->answer_tried = true;
}

void cited(Quote *quote, const char *phrase, const char *source)
{
    g_test_message("%s: “%s” cites %s", quote->place, phrase, source);
    strike(quote, phrase);
}

#include "export/catalogue.h"

#include <glib/gi18n.h>

#include "export/json.h"
#include "geometry/measure/convergence.h"
#include "geometry/measure/solve.h"
#include "geometry/methods/method.h"
#include "scene/describe.h"
#include "text/columns.h"
#include "text/notation.h"

/* The default arc's segments span 90°, which every method reaches. */
static Arc quarters_of(MethodId method)
{
    Arc arc = arc_default();
    arc.method = method;
    return arc;
}

static int degree_of(const Arc *arc)
{
    Subject *subject = solve_subject(arc);
    const int degree = subject->degree;
    subject_unref(subject);
    return degree;
}

/* With an L and points of their own, which free `custom` and `free` from the reach of `midpoint`.
 */
static Reach reach_of(MethodId method)
{
    Arc arc = arc_default();
    arc.method = method;
    arc.handle = 1;
    arc.free.points[0] = (Point){1, 0};
    return method_reach(&arc);
}

static void add_method(GString *cells, MethodId id)
{
    const Method *method = method_get(id);
    const Arc quarters = quarters_of(id);
    const Arc *arc = &quarters;
    const Reach reach = reach_of(id);
    g_autofree char *name = describe_method(arc);
    g_autofree char *error = describe_error(convergence_error(arc, arc->segments));

    g_string_append_printf(cells, "%s\t%s · %s", method->id, name, _(method_full_source(method)));
    g_string_append_printf(cells, "\n\t%s\n\t%s\n\t", _(method->summary), _(method->formula));
    /* Translators: an angle, the error there, then "<" or "≤" and the largest angle. */
    g_string_append_printf(cells, _("max |e| at %s°: %s · reach: θ %s %s°"),
                           notation_short(arc_span(arc), 5).text, error,
                           reach.inclusive ? "≤" : "<", notation_short(reach.span, 5).text);
    g_string_append_c(cells, '\n');
}

char *catalogue_text(void)
{
    g_autoptr(GString) cells = g_string_new(NULL);
    for (MethodId id = 0; id < METHOD_COUNT; id++) {
        if (id > 0)
            g_string_append_c(cells, '\n');
        add_method(cells, id);
    }
    return columns_align(cells->str);
}

char *catalogue_json(void)
{
    Json document = json_start(2);
    Json *json = &document;
    json_open_array(json, NULL);
    for (MethodId id = 0; id < METHOD_COUNT; id++) {
        const Method *method = method_get(id);
        const Arc quarters = quarters_of(id);
        const Reach reach = reach_of(id);
        json_open_object(json, NULL);
        json_put_string(json, "id", method->id);
        json_put_string(json, "name", method->name);
        json_put_string(json, "summary", method->summary);
        json_put_string(json, "formula", method->formula);
        json_put_string(json, "source", method_full_source(method));
        json_put_number(json, "degree", degree_of(&quarters));
        json_put_positive(json, "order", method_order(&quarters));
        json_put_number(json, "reach", reach.span);
        json_put_bool(json, "reach_inclusive", reach.inclusive);
        json_close_object(json);
    }
    json_close_array(json);
    return json_finish(json);
}

#include "scene/report-curve.h"

#include <glib.h>

#include "geometry/curve/angle.h"
#include "geometry/measure/true-arc.h"
#include "text/json-value.h"
#include "text/pair-list.h"
#include "text/value.h"

/* A member that is a number or an array of them, cut at its commas. NULL if there is none. */
static GStrv items_of(const char *object, const char *key)
{
    g_autofree char *array = json_value_member(object, key);
    return array != NULL ? g_strsplit(g_strdelimit(array, "[]", ' '), ",", -1) : NULL;
}

/* Leaves the numbers as they are if there is no such member. */
static bool read_numbers(const char *object, const char *key, double *numbers, int count)
{
    g_auto(GStrv) items = items_of(object, key);
    bool read = items == NULL || (int)g_strv_length(items) == count;
    for (int i = 0; items != NULL && read && i < count; i++)
        read = value_parse_number(items[i], &numbers[i]);
    return read;
}

static bool read_placement(const char *report, TrueArc *truth)
{
    double centre[2] = {0, 0};
    const bool read = read_numbers(report, "radius", &truth->radius, 1) &&
                      read_numbers(report, "ratio", &truth->ratio, 1) &&
                      read_numbers(report, "rotation", &truth->rotation, 1) &&
                      read_numbers(report, "start", &truth->start, 1) &&
                      read_numbers(report, "alpha", &truth->sweep, 1) &&
                      read_numbers(report, "centre", centre, 2);
    truth->centre = (Point){centre[0], centre[1]};
    return read && truth->radius > 0 && truth->ratio > 0;
}

static Point unplaced(const TrueArc *truth, Point point)
{
    const Point upright =
        angle_turn(true_arc_unplace(truth, point), angle_direction(-truth->rotation));
    const Point turned =
        angle_turn((Point){upright.x, upright.y / truth->ratio}, angle_direction(-truth->start));
    return (Point){turned.x, truth->sweep < 0 ? -turned.y : turned.y};
}

bool report_curve_parse(const char *text, Bezier *curve)
{
    g_autofree char *curves = json_value_member(text, "curves");
    g_autofree char *first = json_value_first(curves != NULL ? curves : text);
    const char *segment = first != NULL ? first : text;
    g_autofree char *points = json_value_member(segment, "points");
    TrueArc truth = {.radius = 1, .ratio = 1};
    if (points == NULL || !read_placement(text, &truth))
        return false;

    const int count = pair_list_parse(points, curve->points, BEZIER_MAX_POINTS);
    curve->degree = count - 1;
    for (int i = 0; i < count; i++) {
        curve->points[i] = unplaced(&truth, curve->points[i]);
        curve->weights[i] = 1;
    }
    return count > 0 && read_numbers(segment, "weights", curve->weights, count);
}

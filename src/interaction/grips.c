#include "interaction/grips.h"

#include "interaction/interaction-private.h"

/* In ems: how far an arrow key moves the pointer that it stands for. */
static const double key_step = 0.3;

static bool goes_alone(const Study *study, unsigned modifiers)
{
    /* A point that goes alone no longer sets L or ρ. */
    return study->scene.alone != ((modifiers & MODIFIER_CONTROL) != 0) &&
           study_offers(study, "points");
}

static DragStep step_of(const Gearing *gearing, Point from, Point to, bool alone)
{
    return (DragStep){from, gearing_move(gearing, from, to), gearing_at(gearing, to), alone, true};
}

static void choose_gear(Interaction *self, bool fine, bool alone)
{
    Study *study = &self->study;
    Drag *drag = &self->drag;
    const Press press = interaction_press_at(self, drag->panel, drag->last);
    drag->gearing = gearing_new(drag->panel, &press, drag->grip.grip, fine, alone);
    /* As α changes, the errors' scales must follow them through many decades. */
    if (drag->grip.grip.kind == GRIP_ARC_END)
        study->scales.held = HOLD_VIEW;
    else
        scales_hold(&study->scales, &study->scene, &study->solution, drag->gearing.room);
    self->changes |= CHANGED_PICTURE;
}

Scene interaction_drag_ring(Interaction *self, const Press *press, unsigned modifiers)
{
    Drag *drag = &self->drag;
    const bool fine = modifiers & MODIFIER_SHIFT;
    const bool alone = goes_alone(&self->study, modifiers);
    if (!drag->grip.begun || fine != drag->gearing.fine)
        choose_gear(self, fine, alone);
    drag->alone = alone;
    return panel_drag(drag->panel, press, &drag->grip,
                      step_of(&drag->gearing, drag->last, press->point, alone));
}

bool interaction_find_ring(const Interaction *self, PanelId panel, Grip grip, Point *at)
{
    const Press press = interaction_press_at(self, panel, (Point){0, 0});
    g_autoptr(GArray) rings = panel_rings(panel, &press);
    for (guint i = 0; i < rings->len; i++) {
        const Ring *ring = &g_array_index(rings, Ring, i);
        if (grip_equal(ring->grip, grip)) {
            *at = ring->at;
            return true;
        }
    }
    return false;
}

void interaction_keep_ring_in_place(Interaction *self, PanelId panel, Grip grip)
{
    const Rect area = interaction_press_at(self, panel, (Point){0, 0}).area;
    Point at;
    const bool in_view = interaction_find_ring(self, panel, grip, &at) && rect_contains(area, at);
    self->study.scales.released = in_view ? grip.kind : GRIP_NONE;
}

bool interaction_nudge_ring(Interaction *self, PanelId panel, Point arrow, unsigned modifiers)
{
    GripDrag drag = {.grip = self->study.selection};
    Point from;
    if (!interaction_find_ring(self, panel, drag.grip, &from))
        return false;
    Press press = interaction_press_at(self, panel, from);
    const bool alone = goes_alone(&self->study, modifiers);
    const Gearing gearing =
        gearing_new(panel, &press, drag.grip, modifiers & MODIFIER_SHIFT, alone);
    press.point = point_along(from, arrow, key_step * press.theme->em);
    DragStep step = step_of(&gearing, from, press.point, alone);
    /* A step this short could never leave a value that it snapped to. */
    step.snaps = false;
    const Scene scene = panel_drag(panel, &press, &drag, step);

    const bool dragging = self->drag.kind != DRAG_NONE;
    if (!dragging)
        self->study.scales.held = HOLD_ALL;
    interaction_edit_in_burst(self, &scene);
    if (!dragging) {
        interaction_keep_ring_in_place(self, panel, drag.grip);
        interaction_free_scales(self);
    }
    interaction_select(self, drag.grip);
    return true;
}

typedef struct {
    Grip grip;
    PanelId panel;
} Stop;

/* A ring's copies on the other segments count as that ring. −1 if it is not there. */
static int find_stop(const GArray *stops, Grip grip)
{
    for (guint i = 0; i < stops->len; i++) {
        const Grip other = g_array_index(stops, Stop, i).grip;
        if (other.kind == grip.kind && other.index == grip.index)
            return (int)i;
    }
    return -1;
}

static void add_stops(const Interaction *self, PanelId panel, GArray *stops)
{
    const Press press = interaction_press_at(self, panel, (Point){0, 0});
    g_autoptr(GArray) rings = panel_rings(panel, &press);
    for (guint i = 0; i < rings->len; i++) {
        const Stop stop = {g_array_index(rings, Ring, i).grip, panel};
        if (!stop.grip.mirrored && find_stop(stops, stop.grip) < 0)
            g_array_append_val(stops, stop);
    }
}

void interaction_select_next(Interaction *self, int direction)
{
    const Layout layout = interaction_layout(self);
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        if (layout.shown[panel])
            add_stops(self, panel, stops);
    const int count = (int)stops->len;
    if (count == 0)
        return;

    const int found = find_stop(stops, self->study.selection);
    const int present = found < 0 && direction < 0 ? 0 : found;
    const Stop next = g_array_index(stops, Stop, (present + direction + count) % count);
    self->selection_panel = next.panel;
    self->changes |= CHANGED_FOCUS;
    interaction_select(self, next.grip);
}

PanelId interaction_selection_panel(const Interaction *self)
{
    return self->selection_panel;
}

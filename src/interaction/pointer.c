#include "interaction/pointer.h"

#include "interaction/grips.h"
#include "interaction/interaction-private.h"
#include "scene/scene-motion.h"
#include "study/edits.h"
#include "study/probe.h"

static const double notch_zoom = 1.6;

static bool is_shown(const Interaction *self, PanelId panel)
{
    return interaction_layout(self).shown[panel];
}

/* What a press would start, with the ring that it would take or the scene that it would pick. */
static DragKind drag_at(PanelId panel, const Press *press, Grip *grip, Scene *picked)
{
    const Panel *row = panel_get(panel);
    g_autoptr(GArray) rings = panel_rings(panel, press);
    *grip = rings_nearest(rings, press).grip;
    *picked = press->study->scene;
    if (grip->kind != GRIP_NONE)
        return DRAG_GRIP;
    if (panel_pick(panel, press, picked))
        return DRAG_PICK;
    return row->shift != NULL && (row->shifts == NULL || row->shifts(press->study)) ? DRAG_SHIFT
                                                                                    : DRAG_NONE;
}

static void set_hover(Interaction *self, double t)
{
    const bool same = t == self->pointer.hover || (isnan(t) && isnan(self->pointer.hover));
    self->pointer.hover = t;
    interaction_announce(self, same ? 0 : CHANGED_PROBE);
}

static Cursor cursor_of(DragKind kind, PanelId panel)
{
    if (kind == DRAG_PICK)
        return panel_moves_probe(panel) ? CURSOR_PROBE : CURSOR_CHOOSE;
    return kind == DRAG_GRIP ? CURSOR_GRAB : kind == DRAG_SHIFT ? CURSOR_SHIFT : CURSOR_PLAIN;
}

Cursor interaction_hover(Interaction *self, PanelId panel, Point point)
{
    if (!self->pointer.present || self->pointer.panel != panel)
        self->changes |= CHANGED_POINTER;
    self->pointer.present = true;
    self->pointer.panel = panel;
    self->pointer.point = point;
    if (self->drag.kind != DRAG_NONE || !is_shown(self, panel)) {
        interaction_announce(self, 0);
        return cursor_of(self->drag.kind, self->drag.panel);
    }

    Grip grip;
    Scene picked;
    const Press press = interaction_press_at(self, panel, point);
    const Cursor cursor = cursor_of(drag_at(panel, &press, &grip, &picked), panel);
    if (!grip_equal(grip, self->pointer.grip))
        self->changes |= CHANGED_POINTER;
    self->pointer.grip = grip;
    /* A hover would take the picture away from where the slider of a moving probe says it is. */
    const bool probes =
        !self->screen.pointing && !self->pointer.rests && !scene_moves(&self->study.scene, "probe");
    set_hover(self, cursor == CURSOR_PROBE && probes ? picked.probe : NAN);
    return cursor;
}

void interaction_leave(Interaction *self, PanelId panel)
{
    if (self->pointer.panel != panel)
        return;
    self->pointer.present = false;
    self->changes |= CHANGED_POINTER;
    set_hover(self, NAN);
}

LitRing interaction_lit_ring(const Interaction *self, PanelId panel)
{
    const Drag *drag = &self->drag;
    LitRing lit = {0};
    if (drag->kind == DRAG_GRIP && drag->panel == panel &&
        interaction_find_ring(self, panel, drag->grip.grip, &lit.ring.at)) {
        lit.ring.grip = drag->grip.grip;
        lit.pointer = drag->grip.begun && drag->gearing.gear < 1 ? drag->last : lit.ring.at;
    }
    if (drag->kind != DRAG_NONE || !self->pointer.present || self->pointer.panel != panel ||
        self->playback.motion.kind == MOTION_GLIDE || !is_shown(self, panel))
        return lit;

    const Press press = interaction_press_at(self, panel, self->pointer.point);
    g_autoptr(GArray) rings = panel_rings(panel, &press);
    lit.ring = rings_nearest(rings, &press);
    lit.pointer = lit.ring.at;
    return lit;
}

static void clear_marks(Interaction *self)
{
    Scene scene = self->study.scene;
    if (!scene_moves(&scene, "probe"))
        scene.probe = NAN;
    interaction_select(self, (Grip){0});
    interaction_edit(self, &scene);
}

void interaction_press(Interaction *self, PanelId panel, Point point, Button button)
{
    interaction_release(self);
    if (!is_shown(self, panel))
        return;
    const Panel *row = panel_get(panel);
    const Press press = interaction_press_at(self, panel, point);
    Grip grip;
    Scene picked;
    DragKind kind = drag_at(panel, &press, &grip, &picked);
    if (button == BUTTON_MIDDLE)
        kind = row->shift != NULL ? DRAG_SHIFT : DRAG_NONE;
    self->drag =
        (Drag){kind, panel, point, point, {.grip = grip}, .alone = self->study.scene.alone};
    self->scales_at_press = self->study.scales;
    self->changes |= CHANGED_POINTER;

    if (kind == DRAG_NONE && button == BUTTON_MAIN && panel_moves_probe(panel))
        clear_marks(self);
    if (kind == DRAG_PICK && row->pick_room != NULL)
        scales_hold(&self->study.scales, &self->study.scene, &self->study.solution,
                    row->pick_room(&self->study));
    if (kind == DRAG_PICK)
        interaction_edit(self, &picked);
    interaction_announce(self, 0);
}

void interaction_move(Interaction *self, Point point, unsigned modifiers)
{
    Drag *drag = &self->drag;
    if (drag->kind == DRAG_NONE || point_distance(point, drag->last) == 0)
        return;
    Press press = interaction_press_at(self, drag->panel, point);
    press.dragged = point_sub(point, drag->start);

    Scene scene = self->study.scene;
    if (drag->kind == DRAG_GRIP)
        scene = interaction_drag_ring(self, &press, modifiers);
    else if (drag->kind == DRAG_SHIFT)
        scene = panel_get(drag->panel)->shift(&press, point_sub(point, drag->last));
    else
        panel_pick(drag->panel, &press, &scene);
    drag->last = point;
    self->changes |= CHANGED_POINTER;
    interaction_edit(self, &scene);
}

/* The ring that was dragged stays selected. The arc's end has keys of its own. */
void interaction_release(Interaction *self)
{
    const Drag drag = self->drag;
    if (drag.kind == DRAG_NONE)
        return;
    if (drag.kind == DRAG_GRIP && drag.grip.begun)
        interaction_keep_ring_in_place(self, drag.panel, drag.grip.grip);
    interaction_end_drag(self);
    const bool selects = drag.kind == DRAG_GRIP && drag.grip.grip.kind != GRIP_ARC_END;
    interaction_select(self, selects ? drag.grip.grip : (Grip){0});
}

void interaction_double_click(Interaction *self, PanelId panel)
{
    const Scene scene = edit_toggle_panel(&self->study, panel);
    interaction_edit(self, &scene);
}

PanelId interaction_zooming_panel(const Interaction *self)
{
    const Layout layout = interaction_layout(self);
    PanelId panel = 0;
    while (panel < PANEL_COUNT && !(layout.shown[panel] && panel_get(panel)->zoom != NULL))
        panel++;
    return panel;
}

void interaction_zoom(Interaction *self, PanelId panel, double factor)
{
    const Press press = interaction_press_at(self, panel, self->pointer.point);
    const Scene scene =
        self->pointer.present && self->pointer.panel == panel
            ? panel_get(panel)->zoom(&press, factor)
            : panel_get(panel)->zoom_at_probe(&press, probe_shown(&self->study, NAN), factor);
    interaction_edit_in_burst(self, &scene);
}

bool interaction_scroll(Interaction *self, PanelId panel, double notches, double now)
{
    if (panel_get(panel)->zoom == NULL || !is_shown(self, panel))
        return false;
    self->now = now;
    interaction_zoom(self, panel, pow(notch_zoom, -notches));
    return true;
}

void interaction_pinch(Interaction *self, PanelId panel, Point centre, double factor, double now)
{
    if (panel_get(panel)->zoom == NULL || !is_shown(self, panel))
        return;
    const Press press = interaction_press_at(self, panel, centre);
    const Scene scene = panel_get(panel)->zoom(&press, factor);
    self->now = now;
    interaction_edit_in_burst(self, &scene);
}

void interaction_set_pointer_rests(Interaction *self, bool rests)
{
    self->pointer.rests = rests;
}

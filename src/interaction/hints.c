#include "interaction/hints.h"

#include <glib/gi18n.h>

#include "interaction/controls.h"
#include "interaction/interaction-private.h"
#include "interaction/pointer.h"
#include "render/curve/grip-drag.h"
#include "text/notation.h"

static Phrase joined(Phrase first, const char *second)
{
    if (second == NULL)
        return first;
    return phrase("%s%s%s", first.text, first.text[0] != '\0' ? "  ·  " : "", second);
}

static Phrase point_action(const Study *study, int index, bool alone)
{
    const Numeral number = notation_subscript(index);
    const PointRole role = point_role(study, index, alone);
    if (role == POINT_SETS_HANDLE)
        return phrase("%s", _("Drag to change the handle length L"));
    if (role == POINT_SETS_RHO)
        return phrase("%s", _("Drag to change the factor ρ"));
    if (alone)
        /* Translators: here and below, the placeholder is a subscript, as in P₁. */
        return phrase(_("Drag to move P%s alone"), number.text);
    return phrase(2 * index == study->solution.subject->degree
                      ? _("Drag to move P%s in or out")
                      : _("Drag to move P%s and its mirror point"),
                  number.text);
}

static Phrase ring_action(const Study *study, Grip grip, bool alone)
{
    switch (grip.kind) {
    case GRIP_POINT:
        return point_action(study, grip.index, alone);
    case GRIP_WEIGHT:
        return phrase(_("Drag to change the weight w%s"), notation_subscript(grip.index).text);
    case GRIP_ZERO:
        return phrase("%s", _("Drag sideways to move this zero of φ"));
    case GRIP_COEFFICIENT:
        return phrase("%s", _("Drag up or down to change b, K and L"));
    case GRIP_ARC_END:
    case GRIP_NONE:
        break;
    }
    return phrase("%s", _("Drag to change the angle α"));
}

/* NULL for a ring that Ctrl makes no difference to. */
static const char *control_effect(const Study *study, Grip grip)
{
    if ((grip.kind != GRIP_POINT && grip.kind != GRIP_WEIGHT) || !study_offers(study, "points"))
        return NULL;
    if (grip.kind == GRIP_WEIGHT && 2 * grip.index == study->solution.subject->degree)
        return NULL;
    if (study->scene.alone)
        return _("Ctrl: keep the symmetry");
    return grip.kind == GRIP_POINT ? _("Ctrl: this point alone, in any direction")
                                   : _("Ctrl: this weight alone");
}

static Hint ring_hint(const Interaction *self, Grip grip)
{
    const Study *study = &self->study;
    const Drag *drag = &self->drag;
    const bool dragging = drag->kind == DRAG_GRIP;
    Hint hint = {.action = ring_action(
                     study, grip,
                     dragging ? drag->alone : study->scene.alone && study_offers(study, "points"))};
    if (dragging && drag->grip.begun && gearing_at(&drag->gearing, drag->last) < 1 &&
        !drag->gearing.fine)
        hint.action = phrase("%s", _("Slowed to suit the locked scale: pull on to go far"));
    hint.more = joined(hint.more, dragging ? _("Esc: cancel") : NULL);
    hint.more = joined(hint.more, _("Shift: finer"));
    hint.more = joined(hint.more, control_effect(study, grip));
    return hint;
}

/* Why marks that are rings at other times are not so now; or NULL. */
static const char *ring_obstacle(const Study *study, PanelId panel)
{
    const bool has_zeros = panel == PANEL_PHI || panel == PANEL_RADIAL;
    if (panel == PANEL_CURVE || panel == PANEL_CONE)
        return study->solution.subject != NULL ? control_misfit(study, CONTROL_WEIGHTS) : NULL;
    return has_zeros && study->scene.logarithmic && study->solution.zeros.count > 0
               ? _("Zeros cannot be dragged on a log scale")
               : NULL;
}

static Hint panel_hint(const Study *study, PanelId panel)
{
    const char *obstacle = study_limits_controls(study) ? NULL : ring_obstacle(study, panel);
    const char *action = obstacle != NULL ? obstacle : panel_gestures(panel, study);
    return (Hint){phrase("%s", action != NULL ? action : ""),
                  phrase("%s", study->scene.panel == panel ? _("Double-click: show all the panels")
                                                           : _("Double-click: enlarge"))};
}

Hint interaction_hint(const Interaction *self)
{
    const Drag *drag = &self->drag;
    const PanelId panel = drag->kind != DRAG_NONE ? drag->panel : self->pointer.panel;
    if ((drag->kind == DRAG_NONE && !self->pointer.present) ||
        !interaction_layout(self).shown[panel])
        return (Hint){0};

    const Grip grip =
        drag->kind == DRAG_GRIP ? drag->grip.grip : interaction_lit_ring(self, panel).ring.grip;
    if (grip.kind == GRIP_ARC_END ||
        (grip.kind != GRIP_NONE && self->study.solution.subject != NULL))
        return ring_hint(self, grip);
    if (self->screen.presenting)
        return (Hint){0};
    Hint hint = panel_hint(&self->study, panel);
    if (drag->kind != DRAG_NONE)
        hint.more = phrase("%s", _("Esc: cancel"));
    return hint;
}

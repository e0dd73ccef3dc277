#include "interaction/interaction-private.h"

#include "scene/exercise.h"
#include "scene/scene-motion.h"
#include "study/drawing-edits.h"
#include "study/probe.h"
#include "study/reshape.h"

/* A pause of this many seconds ends a burst. */
static const double burst_gap = 0.6;

static void solve(Interaction *self, const Scene *scene)
{
    if (self->playback.motion.kind == MOTION_GLIDE)
        interaction_end_motion(self);
    self->pointer.hover = NAN;
    Scene settled = *scene;
    scene_settle_staging(&settled);
    study_update(&self->study, &settled);
    if (!study_has_drawing(&self->study))
        self->before_drawing = self->study.scene;
    self->changes |= CHANGED_STUDY | CHANGED_PICTURE;
}

Interaction *interaction_new(const Scene *scene, Observer observer)
{
    Interaction *self = g_new0(Interaction, 1);
    self->origin = origin_of(scene, arc_default().method);
    self->before_drawing = scene_default();
    self->animates = true;
    self->document.next_lesson = -1;
    self->theme = theme_new(&(Appearance){.text_scale = 1, .density = 1}, 1, 1);
    solve(self, scene);
    self->changes = 0;
    self->observer = observer;
    return self;
}

void interaction_free(Interaction *self)
{
    study_clear(&self->study);
    study_clear(&self->playback.gliding);
    history_clear(&self->history);
    lecture_free(self->document.bookmark.lecture);
    scene_unref_drawing(&self->document.before);
    g_free(self->document.path);
    g_free(self->document.lesson);
    g_free(self);
}

/* Another method, or Remez's exchange, hands its values on to the exercise's own controls. So such
 * help is remembered until the curve is back at the start. */
static void note_help(Interaction *self, const Scene *exercise)
{
    const Study *study = &self->study;
    const Earlier *earlier = &study->solution.earlier;
    if (!scene_sets_exercise(exercise) || scene_same_curve(exercise, &study->scene))
        self->document.helped = false;
    else if (!exercise_allows_method(exercise, study->scene.arc.method) ||
             (earlier->subject != NULL && earlier->derivation == DERIVED_BY_LEVELLING &&
              exercise->staging.motion.kind != MOVES_TO_LEVEL &&
              !scene_invites(exercise, "method")))
        self->document.helped = true;
}

/* Whoever is writing the lecture may try its exercise in any way. */
static bool is_off_limits(Interaction *self)
{
    const Bookmark *bookmark = &self->document.bookmark;
    const Scene *scene = &self->study.scene;
    if (bookmark->lecture == NULL || scene->target.deviation == 0 || self->screen.lists_scenes)
        return false;
    const Scene *exercise = &lecture_slide(bookmark->lecture, bookmark->slide)->scene;
    note_help(self, exercise);
    return self->document.helped || !exercise_allows(exercise, scene);
}

/* The options are every control at once, so they would be of no use under a scene's limits. */
static unsigned follow_limits(Interaction *self)
{
    Study *study = &self->study;
    const bool unlimited = self->screen.shows_options && scene_limits_controls(&study->scene);
    const bool off_limits = is_off_limits(self);
    const bool same = study->unlimited == unlimited && study->off_limits == off_limits;
    study->unlimited = unlimited;
    study->off_limits = off_limits;
    return same ? 0 : CHANGED_STUDY | CHANGED_PICTURE;
}

void interaction_announce(Interaction *self, unsigned changes)
{
    changes |= self->changes;
    if (changes & (CHANGED_STUDY | CHANGED_LECTURE | CHANGED_SCREEN))
        changes |= follow_limits(self);
    self->changes = 0;
    if (changes != 0 && self->observer.changed != NULL)
        self->observer.changed(changes, self->observer.data);
}

void interaction_say(Interaction *self, MessageKind kind, const char *message)
{
    if (self->observer.say != NULL)
        self->observer.say(message, kind, self->observer.data);
}

void interaction_request(Interaction *self, const char *command)
{
    if (self->observer.request != NULL)
        self->observer.request(command, self->observer.data);
}

const Study *interaction_study(const Interaction *self)
{
    return &self->study;
}

const Study *interaction_pictured(const Interaction *self)
{
    return self->playback.motion.kind == MOTION_GLIDE ? &self->playback.gliding : &self->study;
}

double interaction_probe(const Interaction *self)
{
    return probe_shown(interaction_pictured(self), self->pointer.hover);
}

MethodId interaction_origin(const Interaction *self)
{
    return self->origin.method;
}

bool interaction_curve_is_given(const Interaction *self)
{
    return self->origin.given && self->document.bookmark.lecture != NULL;
}

static bool in_gesture(const Interaction *self)
{
    const MotionKind motion = self->playback.motion.kind;
    return self->drag.kind != DRAG_NONE || self->slider == SLIDER_HELD ||
           (motion != MOTION_NONE && motion != MOTION_GLIDE);
}

void interaction_end_gesture(Interaction *self)
{
    if (self->open_step == STEP_GESTURE && !in_gesture(self))
        self->open_step = STEP_CLOSED;
}

void interaction_end_motion(Interaction *self)
{
    if (self->playback.motion.kind == MOTION_NONE)
        return;
    self->changes |=
        CHANGED_PLAYBACK | (self->playback.motion.kind == MOTION_GLIDE ? CHANGED_PICTURE : 0);
    self->playback.motion.kind = MOTION_NONE;
    study_clear(&self->playback.gliding);
    interaction_end_gesture(self);
}

void interaction_free_scales(Interaction *self)
{
    self->study.scales.held = HOLD_NOTHING;
    const Scene scene = self->study.scene;
    solve(self, &scene);
}

void interaction_end_drag(Interaction *self)
{
    self->changes |= self->drag.kind != DRAG_NONE ? CHANGED_POINTER : 0;
    self->drag.kind = DRAG_NONE;
    interaction_end_gesture(self);
    if (self->study.scales.held != HOLD_NOTHING)
        interaction_free_scales(self);
}

bool interaction_cancel_drag(Interaction *self)
{
    if (self->drag.kind == DRAG_NONE && self->slider != SLIDER_HELD)
        return false;
    if (self->open_step == STEP_GESTURE) {
        interaction_travel(self, false);
        history_forget_undone(&self->history);
    }
    interaction_interrupt(self);
    self->study.scales = self->scales_at_press;
    interaction_free_scales(self);
    return true;
}

void interaction_interrupt(Interaction *self)
{
    interaction_end_motion(self);
    interaction_end_drag(self);
    if (self->slider == SLIDER_HELD)
        self->slider = SLIDER_INTERRUPTED;
    self->open_step = STEP_CLOSED;
}

static void record(Interaction *self, bool edits_lecture)
{
    history_prepare(&self->history, in_gesture(self));
    history_record(&self->history, &self->study.scene, self->origin, &self->document.bookmark,
                   edits_lecture);
    self->step_origin = self->origin;
    self->changes |= CHANGED_HISTORY;
}

void interaction_begin_step(Interaction *self, bool edits_lecture)
{
    interaction_interrupt(self);
    record(self, edits_lecture);
}

static bool frames_the_same(const Scene *a, const Scene *b)
{
    return scene_same_curve(a, b) && a->layers == b->layers &&
           a->compared_count == b->compared_count;
}

/* Moving the probe solves nothing. Any other edit takes along what depends on it. */
static void follow_edit(Interaction *self, const Scene *edited)
{
    Study *study = &self->study;
    Scene probed = study->scene;
    probed.probe = edited->probe;
    if (scene_equal(&probed, edited)) {
        if (self->playback.motion.kind == MOTION_GLIDE)
            interaction_end_motion(self);
        study->scene.probe = edited->probe;
        self->pointer.hover = NAN;
        self->changes |= CHANGED_PROBE;
        return;
    }
    const Scene followed = edit_following_drawing(study, edited);
    const Scene scene = reshape_following_span(study, &followed);
    if (!source_same_arc(&scene.source, &study->scene.source))
        study->scales = (Scales){0};
    if (!frames_the_same(&scene, &study->scene))
        study->scales.released = GRIP_NONE;
    self->origin = origin_after_edit(self->origin, self->step_origin, &study->scene, &scene);
    solve(self, &scene);
    /* No pointer can let go of a panel that is no longer there. */
    if (self->drag.kind != DRAG_NONE && !interaction_layout(self).shown[self->drag.panel])
        interaction_end_drag(self);
}

static void edit(Interaction *self, const Scene *scene, OpenStep step)
{
    if (!scene_equal(&self->study.scene, scene)) {
        step = in_gesture(self) ? STEP_GESTURE : step;
        if (step == STEP_CLOSED || step != self->open_step)
            record(self, false);
        self->open_step = step;
        follow_edit(self, scene);
    }
    interaction_announce(self, 0);
}

void interaction_edit(Interaction *self, const Scene *scene)
{
    edit(self, scene, STEP_CLOSED);
}

void interaction_edit_in_burst(Interaction *self, const Scene *scene)
{
    if (self->open_step == STEP_BURST && self->now - self->last_burst > burst_gap)
        self->open_step = STEP_CLOSED;
    self->last_burst = self->now;
    edit(self, scene, STEP_BURST);
}

void interaction_edit_derived(Interaction *self, const Scene *scene, Derivation derivation,
                              double distance)
{
    if (!scene_equal(&self->study.scene, scene))
        solution_keep_earlier(&self->study.solution, &scene->arc, derivation, distance);
    interaction_edit(self, scene);
}

/* Only one step forward is a step of Remez's exchange, whose peaks before are worth showing. */
void interaction_edit_along(Interaction *self, const Scene *scene)
{
    const bool levels =
        scene->staging.motion.kind == MOVES_TO_LEVEL &&
        round(scene_motion_steps(scene) *
              (scene_motion_fraction(scene) - scene_motion_fraction(&self->study.scene))) == 1;
    if (levels)
        interaction_edit_derived(self, scene, DERIVED_BY_LEVELLING, 0);
    else
        interaction_edit(self, scene);
}

void interaction_select(Interaction *self, Grip grip)
{
    const bool same = grip_equal(self->study.selection, grip);
    self->study.selection = grip;
    interaction_announce(self, same ? 0 : CHANGED_STUDY | CHANGED_PICTURE);
}

void interaction_show(Interaction *self, const Scene *scene)
{
    self->study.selection = (Grip){0};
    self->study.scales = (Scales){0};
    self->origin = origin_of(scene, self->origin.method);
    self->changes |= CHANGED_WHOLE;
    solve(self, scene);
}

void interaction_restore(Interaction *self, const Scene *scene)
{
    interaction_interrupt(self);
    interaction_show(self, scene);
    interaction_announce(self, 0);
}

void interaction_replace(Interaction *self, const Scene *scene)
{
    interaction_begin_step(self, false);
    interaction_restore(self, scene);
}

void interaction_open_drawing(Interaction *self, const Drawing *drawing)
{
    Scene scene = edit_drawing(&self->study.scene, drawing);
    /* A scene's staging was meant for its own curve, and would hide the drawing's panels. */
    if (scene_has_focus(&scene) || scene.panel == PANEL_LISTED)
        scene.panel = PANEL_ALL;
    scene.staging = (Staging){0};
    scene.focus_lifted = false;
    interaction_replace(self, &scene);
}

void interaction_choose_arc(Interaction *self, int index)
{
    const Scene scene = edit_arc(&self->study.scene, index);
    interaction_edit(self, &scene);
}

void interaction_travel(Interaction *self, bool forward)
{
    interaction_interrupt(self);
    Document *document = &self->document;
    const int slide = document->bookmark.slide;
    Scene scene = self->study.scene;
    scene_ref_drawing(&scene);
    const Travel travel =
        history_travel(&self->history, forward, &scene, &self->origin, &document->bookmark);
    self->study.scales.released = GRIP_NONE;
    solve(self, &scene);
    scene_unref_drawing(&scene);
    document->answer_shown = document->answer_shown && slide == document->bookmark.slide;
    self->changes |= CHANGED_WHOLE | CHANGED_HISTORY | CHANGED_LECTURE;
    if (travel == TRAVEL_OTHER_LECTURE) {
        document->modified = document->bookmark.lecture != NULL;
        self->changes |= CHANGED_SLIDES;
    }
}

void interaction_set_stage(Interaction *self, const Theme *theme, Point size)
{
    self->theme = *theme;
    self->stage_size = size;
}

void interaction_set_widget_room(Interaction *self, WidgetRoom room)
{
    self->widget_room = room;
}

void interaction_set_bar_height(Interaction *self, PanelId panel, double height)
{
    self->bar_heights[panel] = height;
}

Layout interaction_layout(const Interaction *self)
{
    const Rect stage = {0, 0, self->stage_size.x, self->stage_size.y};
    Layout layout = layout_with_widgets(&self->study, &self->theme, stage, self->widget_room);
    /* These give way to the card that says why there is no curve. */
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        layout.shown[panel] = layout.shown[panel] && !panel_is_empty(panel, &self->study);
    return layout;
}

Press interaction_press_at(const Interaction *self, PanelId panel, Point point)
{
    const Rect area = interaction_layout(self).areas[panel];
    const Point size = {rect_width(area), rect_height(area) - self->bar_heights[panel]};
    return (Press){
        &self->study, &self->theme, {0, 0, fmax(size.x, 1), fmax(size.y, 1)}, point, {0, 0}};
}

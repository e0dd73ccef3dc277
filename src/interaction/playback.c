#include "interaction/playback.h"

#include "interaction/interaction-private.h"

/* In seconds. A late frame does not make the picture jump. */
static const double longest_frame = 0.1;

/* Without animation the pictures are this far apart, and the probe and α go at half their pace. */
static const double still_time = 1;

void interaction_set_animates(Interaction *self, bool animates)
{
    self->animates = animates;
}

MotionKind interaction_motion(const Interaction *self)
{
    return self->playback.motion.kind;
}

static bool is_eased(MotionKind kind)
{
    return kind == MOTION_FLIGHT || kind == MOTION_GLIDE || kind == MOTION_ANSWER;
}

static bool is_endless(MotionKind kind)
{
    return kind == MOTION_PROBE || kind == MOTION_ALPHA;
}

bool interaction_is_playing(const Interaction *self)
{
    return interaction_motion(self) != MOTION_NONE && !is_eased(interaction_motion(self));
}

static Scene present_frame(const Interaction *self)
{
    const Playback *playback = &self->playback;
    const double f = playback->fraction;
    return motion_at(&playback->motion, &self->study.scene,
                     is_eased(playback->motion.kind) ? motion_eased(f) : f);
}

static void show_frame(Interaction *self)
{
    Playback *playback = &self->playback;
    const MotionKind kind = playback->motion.kind;
    const Scene scene = present_frame(self);
    bool ends = playback->fraction >= 1 && !is_endless(kind);
    if (kind == MOTION_GLIDE) {
        study_update(&playback->gliding, &scene);
        ends = ends || playback->gliding.solution.subject == NULL;
        self->changes |= CHANGED_PICTURE;
    } else if (kind == MOTION_LEVELLING) {
        interaction_edit_derived(self, &scene, DERIVED_BY_LEVELLING, 0);
    } else if (kind == MOTION_OWN) {
        interaction_edit_along(self, &scene);
    } else {
        interaction_edit(self, &scene);
    }
    playback->shown = self->study.scene;
    if (ends)
        interaction_end_motion(self);
    interaction_announce(self, 0);
}

static void begin(Interaction *self, const Motion *motion, double fraction)
{
    interaction_end_motion(self);
    self->playback = (Playback){.motion = *motion, .fraction = fraction, .last_tick = NAN};
    self->changes |= CHANGED_PLAYBACK;
}

static double first_fraction(const Interaction *self, const Motion *motion)
{
    const Scene *scene = &self->study.scene;
    if (is_endless(motion->kind))
        return motion_fraction_of(motion, scene);
    if (motion->kind == MOTION_LEVELLING)
        return 1.0 / motion->levelling.steps;
    const Scene last = motion_at(motion, scene, 1);
    return self->animates && !scene_equal(&last, scene) ? 0 : 1;
}

void interaction_play_from(Interaction *self, const Motion *motion, double fraction)
{
    begin(self, motion, fraction);
    show_frame(self);
}

void interaction_play(Interaction *self, const Motion *motion)
{
    interaction_play_from(self, motion, first_fraction(self, motion));
}

void interaction_stop(Interaction *self)
{
    interaction_end_motion(self);
    interaction_announce(self, 0);
}

void interaction_glide_from(Interaction *self, const Study *before)
{
    const Motion glide = motion_of_glide(before, &self->study);
    if (self->animates && glide.kind == MOTION_GLIDE) {
        begin(self, &glide, 0);
        self->playback.gliding = study_copy(before);
    }
    interaction_announce(self, 0);
}

/* If the viewer has moved what the motion moves, the probe goes on from there and any other motion
 * gives way. False then. */
static bool follow_viewer(Interaction *self)
{
    Playback *playback = &self->playback;
    const MotionKind kind = playback->motion.kind;
    if (kind == MOTION_GLIDE)
        return true;
    const Scene shown = kind == MOTION_ANSWER ? playback->shown : present_frame(self);
    const bool moved = !scene_equal(&shown, &self->study.scene);
    if (kind != MOTION_PROBE)
        return !moved;

    const Motion lap = motion_of_probe(&self->study);
    if (moved || lap.probe.length != playback->motion.probe.length)
        playback->fraction = motion_fraction_of(&lap, &self->study.scene);
    playback->motion = lap;
    return true;
}

/* The probe goes round and round, and α to and fro. */
static void advance(Playback *playback, double seconds)
{
    const double fraction =
        playback->fraction + (playback->backward ? -seconds : seconds) / playback->motion.seconds;
    if (playback->motion.kind == MOTION_ALPHA && (fraction <= 0 || fraction >= 1))
        playback->backward = fraction >= 1;
    playback->fraction =
        playback->motion.kind == MOTION_PROBE ? fmod(fraction, 1) : CLAMP(fraction, 0, 1);
}

void interaction_tick(Interaction *self, double now)
{
    Playback *playback = &self->playback;
    if (isnan(playback->last_tick))
        playback->last_tick = now;
    const double elapsed = now - playback->last_tick;
    if (playback->motion.kind == MOTION_NONE || elapsed <= 0 ||
        (!self->animates && elapsed < still_time))
        return;
    playback->last_tick = now;
    if (!follow_viewer(self)) {
        interaction_stop(self);
        return;
    }
    const double still_step = is_endless(playback->motion.kind) ? still_time / 2 : still_time;
    advance(playback, self->animates ? fmin(elapsed, longest_frame) : still_step);
    show_frame(self);
}

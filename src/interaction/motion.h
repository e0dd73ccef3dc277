/* Motions. Each is a pure function from a scene and a fraction to a scene, and knows no clock. */
#pragma once

#include "study/study.h"

typedef enum {
    MOTION_NONE,
    MOTION_PROBE,     /* along the part of the arc that the plots span */
    MOTION_ALPHA,     /* from 1° to a full turn */
    MOTION_FLIGHT,    /* of the curve view */
    MOTION_LEVELLING, /* of the peaks, in whole steps of Remez's exchange */
    MOTION_GLIDE,     /* between two scenes that differ only in numbers */
    MOTION_OWN,       /* the one that the scene has */
    MOTION_ANSWER,    /* to the solution of an exercise */
} MotionKind;

typedef struct {
    Point centre;
    double zoom;
} Pose;

/* A plain value. A glide borrows the drawing of the study that it goes to. */
typedef struct {
    MotionKind kind;
    double seconds; /* that it takes to play from 0 to 1 */
    union {
        struct {
            double first;
            double length;
            int decimals;
        } probe;
        struct {
            Pose from;
            Pose to;
            Look look;
        } flight;
        struct {
            Zeros from;
            int steps;
        } levelling;
        struct {
            Scene from;
            Scene to;
            Scene end; /* of an answer; `to` has it in the terms of `from` */
        } glide;
    };
} Motion;

Motion motion_of_probe(const Study *study);
Motion motion_of_alpha(void);

/* To the worst point, or back to the fitted view. */
Motion motion_of_flight(const Study *study, Look look);

/* For a scene that has one. */
Motion motion_of_scene(const Scene *scene);

/* It borrows the drawing of `solved`. */
Motion motion_of_answer(const Study *from, const Scene *solved);

/* These two give MOTION_NONE where there is no such motion. */
Motion motion_of_levelling(const Study *study);
Motion motion_of_glide(const Study *from, const Study *to);

/* The scene with the part that the motion moves set for a fraction from 0 to 1, without easing. */
Scene motion_at(const Motion *motion, const Scene *scene, double fraction);

/* A fraction of the time as one of the way, for a motion that starts and ends gently. */
static inline double motion_eased(double fraction)
{
    return fraction * fraction * (3 - 2 * fraction);
}

/* How far along a motion of the probe or of α the scene stands. */
double motion_fraction_of(const Motion *motion, const Scene *scene);

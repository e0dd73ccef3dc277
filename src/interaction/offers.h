/* The rows of controls that a scene has of its own: its motion, and what it invites to change. */
#pragma once

#include "interaction/controls.h"

typedef struct {
    const char *setting; /* NULL for the motion */
    Control slider;      /* CONTROL_COUNT if it has none, as for `field` */
    Control field;
} Offer;

enum { OFFER_MOTION = 0, OFFER_COUNT = 18 };

const Offer *offer_at(int row);
bool offer_is_shown(const Study *study, int row);

/* Whether the scene has any such row, or a focus to lift. */
bool offers_any(const Study *study);

/* Which rings it offers to drag, of those that have no row; or empty. */
Phrase offers_describe_rings(const Study *study);

/* The words that a writer can tick in the lists of a scene: `panel`, `readout`, `controls` and
 * `spotlight`. */
#pragma once

#include "interaction/interaction.h"

typedef struct {
    const char *word;
    Phrase label;
    bool ticked;
} Choice;

/* An array of Choice for the caller to free. */
GArray *staging_choices(const Scene *scene, const char *setting);

/* The labels of those that are ticked. */
Phrase staging_summary(const Scene *scene, const char *setting);

/* Ticks or clears one of them, in the lecture's present scene. */
void staging_toggle(Interaction *self, const char *setting, const char *word);

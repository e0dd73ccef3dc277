/* The window's own help: a few topics, each with a scene to try it on. */
#pragma once

#include "scene/scene.h"

/* Neither text is translated yet. */
typedef struct {
    const char *title;
    const char *body;     /* Pango markup */
    const char *settings; /* of its scene, as "name=value" parted by "|"; NULL if it has none */
} HelpTopic;

int help_topics_count(void);
const HelpTopic *help_topics_at(int index);

/* The topic must have settings. */
Scene help_topic_scene(const HelpTopic *topic);

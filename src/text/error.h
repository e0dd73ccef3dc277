/* Errors that the person can mend by asking for something else. Failures to read or write keep
 * GLib's own domains. */
#pragma once

#include <glib.h>

#define SCENE_ERROR (scene_error_quark())

typedef enum {
    SCENE_ERROR_INVALID,      /* a bad value, option or file */
    SCENE_ERROR_OUT_OF_REACH, /* the method cannot span the segments, or its degree is too low */
    SCENE_ERROR_TOLERANCE,    /* no segment count meets the tolerance */
} SceneError;

GQuark scene_error_quark(void);

/* Sets SCENE_ERROR_INVALID and returns false. */
#define scene_refuse(error, ...)                                                                   \
    (g_set_error(error, SCENE_ERROR, SCENE_ERROR_INVALID, __VA_ARGS__), false)

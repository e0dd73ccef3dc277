/* The values of the options that are not settings. Each function leaves its result as it is when
 * the option is absent. */
#pragma once

#include "cli/options.h"

/* A whole number from 1, or from `least`, to `most`. */
bool request_count(const Request *request, OptionId option, int most, int *count, GError **error);
bool request_count_from(const Request *request, OptionId option, int least, int most, int *count,
                        GError **error);

/* The index of the value among the NULL-terminated words, in any letter case. */
bool request_choice(const Request *request, OptionId option, const char *const *words, int *index,
                    GError **error);

/* Refuses the option's value, and returns false. `allowed` can follow "expected". */
bool request_refuse(const Request *request, OptionId option, const char *allowed, GError **error);

/* All the settings that are given, in their order. `scene` holds a reference to its drawing, before
 * and after. */
bool request_apply_settings(const Request *request, Scene *scene, GError **error);

/* --at, and then --solved. */
bool request_apply_staging(const Request *request, Scene *scene, GError **error);

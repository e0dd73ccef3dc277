/* The values that a setting takes between two of them. Private to the settings. */
#pragma once

#include "scene/settings-private.h"

/* All values are as the setting writes them. */

/* Whether both are numbers in the same form, or words in an order. */
bool value_path_exists(const Setting *setting, const char *from, const char *to);

/* The caller frees it. */
char *value_path_at(const Setting *setting, const char *from, const char *to, double fraction);

/* NAN if the value is not on the path. */
double value_path_fraction(const Setting *setting, const char *from, const char *to,
                           const char *value);

/* 0 unless the setting moves by whole steps. */
int value_path_steps(const Setting *setting, const char *from, const char *to);

/* What the settings are called in the window. */
#pragma once

/* Translated. NULL for a setting that has no slider, field, ring or motion. */
const char *setting_label(const char *setting);

/* The names of the methods' families, each under its stops of the slider. */
#pragma once

#include <gtk/gtk.h>

#define ARC_TYPE_FAMILY_STRIP arc_family_strip_get_type()
G_DECLARE_FINAL_TYPE(ArcFamilyStrip, arc_family_strip, ARC, FAMILY_STRIP, GtkWidget)

/* The slider is as wide as the strip, and is laid out before it. */
void arc_family_strip_set_slider(ArcFamilyStrip *self, GtkRange *slider);

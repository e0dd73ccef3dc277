/* The present scene's number, title and caption, with the way to the next. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_CAPTION_BAR arc_caption_bar_get_type()
G_DECLARE_FINAL_TYPE(ArcCaptionBar, arc_caption_bar, ARC, CAPTION_BAR, AdwBin)

void arc_caption_bar_set_model(ArcCaptionBar *self, ArcModel *model);

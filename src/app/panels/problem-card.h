/* Says why a scene cannot be had, and offers the nearest one that can. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_PROBLEM_CARD arc_problem_card_get_type()
G_DECLARE_FINAL_TYPE(ArcProblemCard, arc_problem_card, ARC, PROBLEM_CARD, AdwBin)

/* It is visible only while there is a problem. */
GtkWidget *arc_problem_card_new(ArcModel *model);

/* The drawings that scenes refer to. A Scene is a plain value, so these stay until the program
 * ends. Any thread may use the shelf. */
#pragma once

#include "import/survey.h"

/* Takes the drawing, and its survey if that is given. */
const Drawing *shelf_keep(Drawing *drawing, Survey *survey);

/* The drawing of this path data, which is read only once. NULL as for path_data_read(). */
const Drawing *shelf_path(const char *data, GError **error);

/* For a drawing on the shelf. Each survey is made once. */
const Survey *shelf_survey(const Drawing *drawing, const Criteria *criteria);

/* For a program that reads drawings without end. No scene may still refer to one. */
void shelf_empty(void);

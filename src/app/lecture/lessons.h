/* The built-in lessons: lecture files that are compiled into the program. */
#pragma once

#include "lecture/lecture.h"

int lessons_count(void);

/* In the viewer's language. The caller frees it. */
Lecture *lessons_load(int index);

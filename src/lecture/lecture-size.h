/* How near a lecture is to the limit on the size of its file. */
#pragma once

#include "lecture/lecture.h"

typedef enum { FULLNESS_ROOMY, FULLNESS_NEAR_LIMIT, FULLNESS_PAST_LIMIT } Fullness;

/* The bytes that its file would have. */
size_t lecture_size(const Lecture *lecture);

Fullness lecture_fullness(size_t size);

/* Empty while there is room. */
Phrase lecture_size_warning(size_t size);

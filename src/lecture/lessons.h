/* The built-in lessons: lecture files that are compiled into the program. */
#pragma once

#include "lecture/lecture.h"

int lessons_count(void);

/* In the viewer's language. The caller frees it. */
Lecture *lessons_load(int index);

/* A name that stays when lessons are added. The caller frees it. */
char *lessons_name(int index);

/* The index of a name, or −1. */
int lessons_find(const char *name);

/* The lesson that a lecture is a copy of, by its title or else by its scenes; or −1. */
int lessons_recognise(const Lecture *lecture);

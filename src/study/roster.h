/* The methods that charts and tables list. */
#pragma once

#include "study/study.h"

typedef struct {
    int count;
    MethodId methods[METHOD_COUNT];
} Roster;

/* Those with a rule for every θ. A tuned curve suits only one, so it says nothing of a method. */
Roster roster_of(const Study *study);

#include "study/roster.h"

#include "geometry/methods/method.h"

Roster roster_of(const Study *study G_GNUC_UNUSED)
{
    Roster roster = {0};
    for (MethodId method = 0; method < METHOD_COUNT; method++)
        if (!method_get(method)->tuned)
            roster.methods[roster.count++] = method;
    return roster;
}

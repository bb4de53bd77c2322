/* How straight-line code finds its place. Compares beat a jump table here, since they can be
 * arranged so that the places with the longest code take the fewest. */
#pragma once

#include "plan/plan.h"

/* Places below `place` go low and the others high; with no branches, it is that place. */
typedef struct Branch {
    int place;
    const struct Branch *low;
    const struct Branch *high;
} Branch;

/* With `checks_range`, the search also ends at the place count, which stands for "out of range". */
const Branch *plan_dispatch(const Plan *plan, const Writer *writer, bool checks_range);

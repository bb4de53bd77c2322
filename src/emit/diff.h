#pragma once

#include "design/design.h"

/* A design and the header that it gives. */
typedef struct {
    const Design *design;
    const char *header;
} Revision;

/* What changed, in the engineer's terms; "" if nothing did. */
const char *describe_changes(Revision old, Revision new);

#pragma once

#include "base/text.h"

/* A make rule in which the targets depend on the inputs. NULL if a name cannot be written in one. */
const char *depfile_text(const Strings *targets, const Strings *inputs);

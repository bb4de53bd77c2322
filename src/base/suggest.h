#pragma once

#include "base/text.h"

/* The candidate that the word is most likely a slip for, or NULL if none is near. */
const char *nearest_word(const char *word, const Strings *candidates);

#pragma once

#include "input/fields.h"

/* Reads a board's `font`; without one, the characters are printable ASCII and the degree sign. */
void read_font(Reader *reader, const Node *node, Font *font);

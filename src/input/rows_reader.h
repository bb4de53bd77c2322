#pragma once

#include "input/fields.h"

/* Reads a glass's `rows` into its rows and positions. */
void read_rows(Reader *reader, const Node *rows, Glass *glass);

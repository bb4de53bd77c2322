#pragma once

#include "input/fields.h"

/* Reads all that it can and reports every fault; `sound` says which parts came through.
 * Gives NULL only if there is nothing to go on. */
Board *read_board(Reader *reader, const Source *source);

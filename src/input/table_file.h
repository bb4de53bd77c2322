/* A data sheet's pin table, as a spreadsheet exports it or as it pastes from a PDF. */
#pragma once

#include "input/pin_table.h"

/* `commons` are the glass's own, or empty to take the headings as they come. False after a fault. */
bool read_table_file(Reader *reader, const Source *source, int mux, const Words *commons, PinTable *table);

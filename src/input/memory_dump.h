/* LCD memory as hexadecimal text: typed plainly, or pasted from gdb or mspdebug. */
#pragma once

#include "input/decode.h"

typedef struct {
    uint32_t address; /* of the first byte; a dump without addresses starts there */
    int size;
    uint8_t *bytes;
    bool *given;
} MemoryDump;

/* The caller sets `address` and `size`. Bytes at other addresses are passed over. False after a fault. */
bool read_memory_dump(Reader *reader, const Source *source, MemoryDump *dump);

#include "fuzz.h"

#include "input/memory_dump.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Reader reader = {0};
    const Source *source = fuzz_source(&reader, data, size);
    if (source)
        read_memory_dump(&reader, source, &(MemoryDump){.address = 0x91, .size = 20});
    return fuzz_finish(&reader);
}

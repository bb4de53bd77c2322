/* Stands in for libFuzzer: runs a fuzz target once on each file. */
#include "../fuzz/fuzz.h"

#include <stdlib.h>

int main(int argc, char **argv)
{

    for (int i = 1; i < argc; i++) {
        Bytes input;
        if (file_read(argv[i], 1 << 16, &input) != 0)
            return EXIT_FAILURE;
        LLVMFuzzerTestOneInput((const uint8_t *)input.data, input.length);
    }
    return EXIT_SUCCESS;
}

#include "unit.h"

#include "base/arena.h"

/* An argument is a pattern for the tests to run. */
int main(int argc, char **argv)
{
    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    int failed = run_base_tests() + run_input_tests() + run_mustache_tests() + run_target_tests();
    arena_reset();
    return failed != 0;
}

#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

int run_base_tests(void);
int run_input_tests(void);
int run_mustache_tests(void);
int run_target_tests(void);

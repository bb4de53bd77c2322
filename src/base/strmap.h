/* A hash table from strings to indexes. A zeroed StrMap is empty. */
#pragma once

#include <stddef.h>

typedef struct {
    struct StrMapSlot *slots;
    size_t capacity;
    size_t count;
} StrMap;

/* The key's value, or -1. */
int strmap_get(const StrMap *map, const char *key);
/* Adds the key unless it is there, and gives the value that it then has. The key is not copied. */
int strmap_intern(StrMap *map, const char *key, int value);

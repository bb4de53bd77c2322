#pragma once

#include "base/text.h"

#define UTF8_INVALID 0xFFFDu
#define UTF8_INVALID_TEXT "\xEF\xBF\xBD"

/* Decodes one character and steps past it. A bad byte gives UTF8_INVALID and one step. */
uint32_t utf8_next(const char **cursor);
void utf8_add(Text *text, uint32_t code);
const char *utf8_string(uint32_t code);
/* The rest of the string after up to `count` characters. */
const char *utf8_skip(const char *string, int count);
int utf8_length(const char *string);
/* Replaces control and direction characters, so that a user's text cannot steer a terminal. */
const char *printable(const char *string);

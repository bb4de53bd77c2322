#include "base/utf8.h"

uint32_t utf8_next(const char **cursor)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return UTF8_INVALID;
    int more = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    uint32_t code = bytes[0] & (0x3Fu >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return UTF8_INVALID;
        code = code << 6 | (bytes[i] & 0x3Fu);
    }
    if (code < smallest[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return UTF8_INVALID;
    *cursor += more;
    return code;
}

void utf8_add(Text *text, uint32_t code)
{
    static const uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text_add_char(text, (char)(lead[more] | code >> (6 * more)));
    while (more--)
        text_add_char(text, (char)(0x80 | ((code >> (6 * more)) & 0x3F)));
}

const char *utf8_string(uint32_t code)
{
    Text text = {0};
    utf8_add(&text, code);
    return text_string(&text);
}

const char *utf8_skip(const char *string, int count)
{
    while (count-- > 0 && *string)
        utf8_next(&string);
    return string;
}

int utf8_length(const char *string)
{
    int length = 0;
    for (; *string; length++)
        utf8_next(&string);
    return length;
}

const char *printable(const char *string)
{
    Text text = {0};
    while (*string) {
        uint32_t code = utf8_next(&string);
        bool steers = code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
                      (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
        utf8_add(&text, code == '\t' || code == '\n' ? ' ' : steers ? UTF8_INVALID : code);
    }
    return text_string(&text);
}

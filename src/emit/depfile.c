#include "emit/depfile.h"

#include <string.h>

static const char *make_word(const char *path)
{
    Text word = {0};
    for (; *path; path++) {
        if (strchr(" #:", *path))
            text_add_char(&word, '\\');
        text_add(&word, *path == '$' ? "$$" : fmt("%c", *path));
    }
    return text_string(&word);
}

const char *depfile_text(const Strings *targets, const Strings *inputs)
{
    if (strpbrk(str_join(targets, ""), "\n\r\t;") || strpbrk(str_join(inputs, ""), "\n\r\t;"))
        return NULL;
    Text text = {0};
    EACH (const char *const, target, *targets)
        text_add_item(&text, " ", make_word(*target));
    text_add_char(&text, ':');
    EACH (const char *const, input, *inputs)
        text_addf(&text, " \\\n  %s", make_word(*input));
    text_add_char(&text, '\n');
    /* A rule for each input keeps make going when one is renamed. */
    EACH (const char *const, input, *inputs)
        text_addf(&text, "\n%s:\n", make_word(*input));
    return text_string(&text);
}

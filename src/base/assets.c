#include "base/assets.h"

#include <string.h>

const char *asset_text(const char *path)
{
    for (const Asset *asset = asset_table; asset->path; asset++)
        if (same_word(asset->path, path))
            return (const char *)asset->text;
    return NULL;
}

Strings asset_names(const char *folder)
{
    Strings names = {0};
    for (const Asset *asset = asset_table; asset->path; asset++) {
        const char *name = after_prefix(asset->path, folder);
        if (name)
            PUSH(names, str_slice(name, strcspn(name, ".")));
    }
    return names;
}

bool asset_next_record(const char **cursor, Strings *words)
{
    while (**cursor) {
        const char *line = *cursor;
        size_t length = strcspn(line, "\n");
        *cursor += length + (line[length] == '\n');
        if (length && *line != '#') {
            *words = str_words(str_slice(line, length));
            return true;
        }
    }
    return false;
}

#include "emit/diff.h"

#include "base/range.h"
#include "base/strmap.h"
#include "base/utf8.h"
#include "design/glyphs.h"
#include "emit/json.h"
#include "emit/report.h"

#include <string.h>

enum { WRAP_COLUMN = 96 };

/* A name and a description that can be compared with the other revision's. */
typedef struct {
    const char *name;
    const char *value;
    const char *detail; /* shown when the value changes; may be NULL */
} Fact;

typedef VEC(Fact) Facts;

static const Fact *find_fact(const Facts *facts, const char *name)
{
    EACH (const Fact, fact, *facts)
        if (same_word(fact->name, name))
            return fact;
    return NULL;
}

static void add_section(Text *text, const char *title, const Strings *lines)
{
    if (lines->count)
        text_addf(text, "%s%s\n", text->length ? "\n" : "", title);
    EACH (const char *const, line, *lines)
        text_addf(text, "  %s\n", printable(*line));
}

static void add_list(Text *text, const char *title, const Strings *names)
{
    Strings lines = {0};
    EACH (const char *const, name, *names) {
        if (lines.count && strlen(LAST(lines)) + strlen(*name) < WRAP_COLUMN)
            LAST(lines) = fmt("%s %s", LAST(lines), *name);
        else
            PUSH(lines, *name);
    }
    add_section(text, title, &lines);
}

static void compare_facts(Text *text, const char *title, Facts old, Facts new, const char *absent)
{
    Strings lines = {0};
    EACH (const Fact, before, old) {
        const Fact *after = find_fact(&new, before->name);
        if (!after || !str_equal(before->value, after->value))
            PUSH(lines, fmt("%s: %s -> %s%s", before->name, before->value, after ? after->value : absent,
                            after && after->detail ? fmt(" (%s)", after->detail) : ""));
    }
    EACH (const Fact, after, new)
        if (!find_fact(&old, after->name))
            PUSH(lines, fmt("%s: %s -> %s", after->name, absent, after->value));
    add_section(text, title, &lines);
}

static Facts drive_facts(const Design *design)
{
    Facts facts = {0};
    Report report = electrical_report(design);
    EACH (const ReportLine, line, report) {
        if (*line->label)
            PUSH(facts, (Fact){line->label, line->text, NULL});
        else if (facts.count)
            LAST(facts).value = fmt("%s; %s", LAST(facts).value, line->text);
    }
    return facts;
}

static int compare_by_name(const void *a, const void *b)
{
    return natural_compare(((const Fact *)a)->name, ((const Fact *)b)->name);
}

static Facts pin_facts(const Design *design)
{
    Facts facts = {0};
    EACH (const Connection, connection, design->connections)
        if (connection->drives)
            PUSH(facts, (Fact){fmt("glass pin %s", connection->pin->name.text),
                               terminal_label(design, connection->terminal), NULL});
    SORT(facts, compare_by_name);
    return facts;
}

static Facts register_facts(const Design *design)
{
    Facts facts = {0};
    EACH (const Register, reg, design->setup.registers)
        PUSH(facts, (Fact){reg->name, hex(reg->value, reg->bits), reg->meaning});
    return facts;
}

static const char *bit_name(const Design *design, int electrode)
{
    Location at = design->face.electrodes.items[electrode].at;
    return fmt("%d.%d", at.offset, at.bit);
}

static Facts place_facts(const Design *design)
{
    Facts facts = {0};
    EACH (const Place, place, design->face.places) {
        Strings bits = {0};
        Strings bytes = {0};
        EACH (const Tap, tap, place->taps) {
            PUSH(bits,
                 fmt("%s=%s", stroke_list(&design->face, tap->strokes), bit_name(design, tap->electrode)));
            strings_add_once(
                &bytes, memory_byte_name(design, design->face.electrodes.items[tap->electrode].at.offset));
        }
        strings_sort(&bits);
        strings_sort(&bytes);
        PUSH(facts, (Fact){place->position->name.text, str_join(&bits, ","), range_summary(&bytes)});
    }
    return facts;
}

static const char *changed_glyphs(Revision old, const Place *before, Revision new, const Place *after)
{
    Text changed = {0};
    for (int code = ' '; code < CHAR_CODES; code++) {
        Strings was =
            str_words(stroke_list(&old.design->face, place_glyph(&old.design->board->font, before, code)));
        Strings is =
            str_words(stroke_list(&new.design->face, place_glyph(&new.design->board->font, after, code)));
        strings_sort(&was);
        strings_sort(&is);
        if (!str_equal(str_join(&was, " "), str_join(&is, " ")))
            utf8_add(&changed, (uint32_t)code);
    }
    return text_string(&changed);
}

static void compare_places(Text *text, Revision old, Revision new)
{
    Facts before = place_facts(old.design);
    Facts after = place_facts(new.design);
    Strings lines = {0};
    EACH (const Fact, was, before) {
        const Fact *is = find_fact(&after, was->name);
        if (!is)
            continue;
        int old_index = (int)(was - before.items);
        int new_index = (int)(is - after.items);
        const char *glyphs = changed_glyphs(old, &old.design->face.places.items[old_index], new,
                                            &new.design->face.places.items[new_index]);
        if (!str_equal(was->detail, is->detail))
            PUSH(lines, fmt("%s: moved from %s to %s", was->name, was->detail, is->detail));
        else if (!str_equal(was->value, is->value))
            PUSH(lines, fmt("%s: its strokes are on other bits of %s", was->name, is->detail));
        if (old_index != new_index)
            PUSH(lines, fmt("%s: numbered %d, was %d", was->name, new_index, old_index));
        if (*glyphs)
            PUSH(lines, fmt("%s: draws these differently: %s", was->name, glyphs));
    }
    add_section(text, "Positions affected", &lines);
}

static Facts symbol_facts(const Design *design, const Design *other)
{
    Facts facts = {0};
    EACH (const Symbol, symbol, design->face.symbols) {
        Strings bits = {0};
        EACH (const int, electrode, symbol->electrodes) {
            Location at = design->face.electrodes.items[*electrode].at;
            PUSH(bits, fmt("%s.%d", memory_byte_name(design, at.offset), at.bit));
        }
        if (face_find_symbol(&other->face, symbol->name) >= 0)
            PUSH(facts, (Fact){symbol->name, str_join(&bits, " "), NULL});
    }
    return facts;
}

/* The public names in a header, less those of features that the board lacks. */
static Strings generated_names(Revision revision, StrMap *set)
{
    const char *prefix = fmt("%s_", revision.design->board->prefix.text);
    Strings names = {0};
    Strings lines = str_lines(revision.header);
    EACH (const char *const, line, lines) {
        bool defines = after_prefix(*line, "#define ") || strstr(*line, "_API_ ") || strstr(*line, " const ");
        if (!defines || strstr(*line, "_LACKS_(") || strstr(*line, "/*") == *line ||
            after_prefix(*line, " *"))
            continue;
        for (const char *c = *line; *c;) {
            size_t length = strspn(c, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
            if (length && after_prefix(c, prefix) && c[length - 1] != '_' &&
                strmap_intern(set, str_slice(c, length), names.count) == names.count)
                PUSH(names, str_slice(c, length));
            c += length ? length : 1;
        }
    }
    return names;
}

static void list_missing(Text *text, const char *title, const Strings *names, const StrMap *other)
{
    Strings missing = {0};
    EACH (const char *const, name, *names)
        if (strmap_get(other, *name) < 0)
            PUSH(missing, *name);
    add_list(text, title, &missing);
}

const char *describe_changes(Revision old, Revision new)
{
    Text text = {0};
    compare_facts(&text, "Drive", drive_facts(old.design), drive_facts(new.design), "none");
    compare_facts(&text, "Pins moved", pin_facts(old.design), pin_facts(new.design), "nc");
    compare_facts(&text, "Registers changed", register_facts(old.design), register_facts(new.design),
                  "not set");
    compare_places(&text, old, new);
    compare_facts(&text, "Symbols moved", symbol_facts(old.design, new.design),
                  symbol_facts(new.design, old.design), "none");
    StrMap old_set = {0};
    StrMap new_set = {0};
    Strings old_names = generated_names(old, &old_set);
    Strings new_names = generated_names(new, &new_set);
    list_missing(&text, "Names that disappear", &old_names, &new_set);
    list_missing(&text, "New names", &new_names, &old_set);
    if (!text.length && !str_equal(old.header, new.header))
        text_add(&text, "The pins, registers and names are the same, but the driver's code differs.\n");
    return text_string(&text);
}

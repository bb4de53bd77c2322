/* Rows with their marks and signs, for templates/text.mustache and numbers.mustache. The marks of a
 * row are the bits of one word, so that each is written once, however it is tied to others. */
#include "design/glyphs.h"
#include "emit/c_table.h"
#include "emit/tree.h"

enum { MINUS_DIGIT = HEX_DIGITS, ALL_DIGITS = (2 << MINUS_DIGIT) - 1, MOST_ABILITIES = 64 };

static uint64_t mark_bit(const Face *face, Ints *slots, int symbol)
{
    if (symbol < 0)
        return 0;
    int slot = 0;
    while (slot < slots->count && !ints_equal(&face->symbols.items[slots->items[slot]].electrodes,
                                              &face->symbols.items[symbol].electrodes))
        slot++;
    if (slot == slots->count)
        PUSH(*slots, symbol);
    return (uint64_t)1 << slot;
}

static uint64_t sign_bit(const Face *face, const FaceRow *row, Ints *slots)
{
    return mark_bit(face, slots, row->sign_place < 0 ? row->sign : -1);
}

static Ints row_slots(const Face *face, const FaceRow *row)
{
    Ints slots = {0};
    for (int gap = 0; gap <= row->count; gap++)
        for (int kind = 0; kind < MARK_COUNT; kind++)
            mark_bit(face, &slots, row->gaps[gap].marks[kind]);
    sign_bit(face, row, &slots);
    return slots;
}

static void add_gap_table(cJSON *kinds, cJSON *tables, const Face *face, int kind, int bits)
{
    static const char *const characters[MARK_COUNT] = {".", ":", "\\'"};
    bool is_used = false;
    EACH (const FaceRow, row, face->rows)
        for (int gap = 0; gap <= row->count; gap++)
            is_used |= row->gaps[gap].marks[kind] >= 0;
    /* Numbers always look for a point. */
    if (!is_used && kind != MARK_POINT)
        return;
    if (is_used) {
        cJSON *item = json_object(kinds, NULL);
        json_string(item, "name", mark_names[kind]);
        json_string(item, "character", characters[kind]);
    }
    Table table = table_start(
        tables, fmt("%s_at", mark_names[kind]), bits, true,
        fmt("The bit of the '%s' mark before each position of a row, and after its last.", mark_names[kind]));
    EACH (const FaceRow, row, face->rows) {
        Ints slots = row_slots(face, row);
        table_label(&table, identifier_for(row->row->name.text));
        for (int gap = 0; gap <= row->count; gap++)
            table_add(&table, mark_bit(face, &slots, row->gaps[gap].marks[kind]));
    }
    table_finish(&table);
}

static void add_mark_electrodes(cJSON *tables, const Face *face, int bits)
{
    Table offsets = table_start(
        tables, "mark_byte", 8, false,
        "Each electrode of a row's marks: its byte, its bit there, and its bit in the row's word.");
    Table masks = table_start(tables, "mark_mask", 8, true, "");
    Table slot_bits = table_start(tables, "mark_bit", bits, true, "");
    Ints starts = {0};
    EACH (const FaceRow, row, face->rows) {
        Ints slots = row_slots(face, row);
        PUSH(starts, offsets.count);
        for (int slot = 0; slot < slots.count; slot++) {
            EACH (const int, electrode, face->symbols.items[slots.items[slot]].electrodes) {
                table_add_location(&offsets, &masks, face->electrodes.items[*electrode].at);
                table_add(&slot_bits, (uint64_t)1 << slot);
            }
        }
    }
    PUSH(starts, offsets.count);
    table_finish(&offsets);
    table_finish(&masks);
    table_finish(&slot_bits);
    table_of_ints(tables, "first_mark", &starts, "");
}

static void add_marks(cJSON *code, cJSON *tables, const Face *face)
{
    int most = 0;
    EACH (const FaceRow, row, face->rows) {
        int count = row_slots(face, row).count;
        most = count > most ? count : most;
    }
    int bits = storage_bits(most);
    json_bool(code, "has_marks", most > 0);
    json_string(code, "mark_type", bits > 16 ? fmt("uint%d_t", bits) : "unsigned");
    if (most)
        add_mark_electrodes(tables, face, bits);
    cJSON *kinds = json_array(code, "mark_kinds");
    for (int kind = 0; kind < MARK_COUNT; kind++)
        add_gap_table(kinds, tables, face, kind, bits);
    Table signs = table_start(tables, "sign_mark", bits, true, "The bit of each row's sign.");
    EACH (const FaceRow, row, face->rows) {
        Ints slots = row_slots(face, row);
        table_add(&signs, sign_bit(face, row, &slots));
    }
    table_finish(&signs);
}

/* A bit for each hexadecimal digit that the place can draw, and one for the minus sign. */
static int digit_ability(const Font *font, const Place *place)
{
    int ability = place->glyphs['-'] ? 1 << MINUS_DIGIT : 0;
    for (int digit = 0; digit < HEX_DIGITS; digit++)
        ability |= place_glyph(font, place, digit_character(digit)) ? 1 << digit : 0;
    return ability;
}

static void add_abilities(cJSON *code, cJSON *tables, const Design *design)
{
    Ints abilities = {0};
    Ints classes = {0};
    EACH (const Place, place, design->face.places) {
        int ability = digit_ability(&design->board->font, place);
        int found = 0;
        while (found < abilities.count && abilities.items[found] != ability)
            found++;
        if (found == abilities.count && found < MOST_ABILITIES)
            PUSH(abilities, ability);
        PUSH(classes, found);
    }
    bool is_regular = abilities.count == 1 && abilities.items[0] == ALL_DIGITS;
    json_bool(code, "checks_digits", !is_regular);
    if (is_regular)
        return;
    int bits = storage_bits(abilities.count);
    Table of_place =
        table_start(tables, "digit_class", bits, true,
                    "Each position's class, and the classes that can draw 0-F and the minus sign.");
    EACH (const int, class, classes)
        table_add(&of_place, *class < MOST_ABILITIES ? (uint64_t)1 << *class : 0);
    table_finish(&of_place);
    Table of_digit = table_start(tables, "drawn_by", bits, true, "");
    for (int digit = 0; digit <= MINUS_DIGIT; digit++) {
        uint64_t able = 0;
        for (int i = 0; i < abilities.count; i++)
            able |= (uint64_t)(abilities.items[i] >> digit & 1) << i;
        table_add(&of_digit, able);
    }
    table_finish(&of_digit);
}

static void add_stroke_signs(cJSON *code, const Design *design)
{
    cJSON *signs = json_array(code, "stroke_signs");
    EACH (const FaceRow, row, design->face.rows) {
        if (row->sign_place < 0)
            continue;
        const Place *place = &design->face.places.items[row->sign_place];
        /* Only a half digit can hold its 1 and the sign at once. */
        bool is_half = (digit_ability(&design->board->font, place) & 0x3FF) == 1 << 1 &&
                       !(place->glyphs['1'] & row->sign_strokes);
        cJSON *item = json_object(signs, NULL);
        json_string(item, "id", identifier_for(row->row->name.text));
        json_number(item, "room", row->first + row->count - 1 - row->sign_place);
        json_hex(item, "sign", row->sign_strokes, 8);
        json_string(item, "one", is_half ? hex(place->glyphs['1'], 8) : NULL);
    }
    json_bool(code, "has_stroke_signs", cJSON_GetArraySize(signs) > 0);
}

void add_row_code(cJSON *code, const Plan *plan)
{
    const Face *face = &plan->design->face;
    cJSON *tables = json_array(code, "row_tables");
    if (!face->rows.count)
        return;
    Ints starts = {0};
    EACH (const FaceRow, row, face->rows)
        PUSH(starts, row->first);
    PUSH(starts, face->places.count);
    table_of_ints(tables, "first_pos", &starts, "The first position of each row.");
    add_marks(code, tables, face);
    add_abilities(code, tables, plan->design);
    add_stroke_signs(code, plan->design);
}

/* lcd_digit, lcd_alpha, LCD_MEM_* and LCD_STROKE_*: for firmware that writes memory itself. */
#include "design/glyphs.h"
#include "emit/c_table.h"
#include "emit/tree.h"

/* One unit may be a word; several are always bytes, so that one array type holds them. */
static Layout public_form(const Layout *layout)
{
    if (layout->units.count == 1)
        return *layout;
    Layout bytes = {.places = layout->places};
    EACH (const Unit, unit, layout->units)
        for (int byte = 0; byte < unit->bits / 8; byte++)
            PUSH(bytes.units, (Unit){unit->offset + byte, 8, unit->own >> (8 * byte) & 0xFF, unit->shared});
    return bytes;
}

static void add_glyph_table(cJSON *tables, const Face *face, const Layout *layout, const char *name,
                            int first, int count)
{
    const Place *model = &face->places.items[layout->places.items[0]];
    cJSON *table = json_object(tables, NULL);
    json_string(table, "name", name);
    json_number(table, "count", count);
    cJSON *lines = json_array(table, "lines");
    int units = layout->units.count;
    int per_line = units == 1 ? 10 : units <= 2 ? 5 : units <= 4 ? 3 : 1;
    for (int start = first; start < first + count; start += per_line) {
        int last = (start + per_line < first + count ? start + per_line : first + count) - 1;
        Text line = {0};
        for (int code = start; code <= last; code++) {
            Text values = {0};
            EACH (const Unit, unit, layout->units)
                text_add_item(&values, ", ",
                              hex(unit_value(face, model, unit, model->glyphs[code]), unit->bits));
            text_add_item(&line, " ", fmt(units == 1 ? "%s," : "{%s},", text_string(&values)));
        }
        cJSON *item = json_object(lines, NULL);
        json_string(item, "values", line.data);
        json_string(item, "label", last > start ? fmt("%c-%c", start, last) : fmt("%c", start));
    }
}

static void add_member(cJSON *members, const Face *face, const Layout *layout, const Place *place)
{
    cJSON *member = json_object(members, NULL);
    json_string(member, "id", identifier_for(place->position->name.text));
    cJSON *units = json_array(member, "units");
    for (int i = 0; i < layout->units.count; i++) {
        const Unit *unit = &layout->units.items[i];
        cJSON *item = json_object(units, NULL);
        json_number(item, "index", i);
        json_number(item, "offset", place_first_byte(face, place) + unit->offset);
        json_hex(item, "mask", unit->own, unit->bits);
        json_bool(item, "last", i == layout->units.count - 1);
    }
}

static void add_stroke_names(cJSON *code, const Face *face)
{
    cJSON *strokes = json_array(code, "strokes");
    int bits = storage_bits(face->strokes.count);
    Strings names = face->strokes;
    names.capacity = names.count;
    for (const char *bar = "adg"; *bar; bar++)
        if (stroke_bit(face, fmt("%c1", *bar)))
            strings_add_once(&names, fmt("%c", *bar));
    EACH (const char *const, name, names) {
        cJSON *item = json_object(strokes, NULL);
        json_string(item, "id", identifier_for(*name));
        json_string(item, "pad", padding(*name, 3));
        json_hex(item, "mask", stroke_bit(face, *name) | named_strokes(face, TYPE_16SEG, *name), bits);
    }
    json_string(code, "stroke_type", bits > 16 ? "uint32_t" : "unsigned");
    json_string(code, "stroke_suffix", bits > 16 ? "ul" : "u");
}

void add_layout_code(cJSON *code, const Plan *plan)
{
    const Face *face = &plan->design->face;
    cJSON *layouts = json_array(code, "layouts");
    EACH (const Layout, planned, plan->layouts) {
        Layout layout = public_form(planned);
        const char *first_name = face->places.items[layout.places.items[0]].position->name.text;
        const char *suffix =
            planned == plan->layouts.items ? "" : fmt("_%s", str_lower(identifier_for(first_name)));
        cJSON *item = json_object(layouts, NULL);
        bool shared = false;
        EACH (const Unit, unit, layout.units)
            shared |= unit->shared;
        json_string(item, "suffix", suffix);
        int bits = planned->units.count == 1 ? planned->units.items[0].bits : 8;
        json_number(item, "bits", bits);
        json_number(item, "bytes", layout.units.count);
        json_bool(item, "several", layout.units.count > 1);
        json_bool(item, "shared", shared);
        cJSON *tables = json_array(item, "tables");
        add_glyph_table(tables, face, &layout, "digit", '0', 10);
        add_glyph_table(tables, face, &layout, "alpha", 'A', 26);
        cJSON *members = json_array(item, "members");
        EACH (const int, place, layout.places)
            add_member(members, face, &layout, &face->places.items[*place]);
    }
    add_stroke_names(code, face);
}

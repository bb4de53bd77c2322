#include "plan/layout.h"

static Location tap_location(const Face *face, const Tap *tap)
{
    return face->electrodes.items[tap->electrode].at;
}

int place_first_byte(const Face *face, const Place *place)
{
    int first = MAX_MEMORY_BYTES;
    EACH (const Tap, tap, place->taps)
        if (tap_location(face, tap).offset < first)
            first = tap_location(face, tap).offset;
    return first;
}

uint32_t unit_value(const Face *face, const Place *place, const Unit *unit, uint32_t strokes)
{
    int start = place_first_byte(face, place) + unit->offset;
    uint32_t value = 0;
    EACH (const Tap, tap, place->taps) {
        Location at = tap_location(face, tap);
        int bit = (at.offset - start) * 8 + at.bit;
        if (tap->strokes & strokes && bit >= 0 && bit < unit->bits)
            value |= 1u << bit;
    }
    return value;
}

const uint8_t *live_bits(const Design *design)
{
    uint8_t *live = NEW_ARRAY(uint8_t, MAX_MEMORY_BYTES);
    for (int line = 0; line < design->device->lines; line++) {
        for (int com = 0; com < design->request.mux && !design->request.is_segment[line]; com++) {
            Location at = design->controller->locate(&design->request, line, com);
            live[at.offset] |= (uint8_t)(1u << at.bit);
        }
    }
    EACH (const Electrode, electrode, design->face.electrodes)
        if (electrode->unknown || electrode->segments.count)
            live[electrode->at.offset] |= (uint8_t)(1u << electrode->at.bit);
    return live;
}

static bool lie_alike(const Face *face, const Place *a, const Place *b)
{
    if (a->kind != b->kind)
        return false;
    int distance = place_first_byte(face, b) - place_first_byte(face, a);
    for (int i = 0; i < a->taps.count; i++) {
        Location in_a = tap_location(face, &a->taps.items[i]);
        Location in_b = tap_location(face, &b->taps.items[i]);
        if (in_b.offset - in_a.offset != distance || in_a.bit != in_b.bit)
            return false;
    }
    return true;
}

static void find_units(const Design *design, const uint8_t *live, Layout *layout)
{
    const Face *face = &design->face;
    const Place *model = &face->places.items[layout->places.items[0]];
    int span = design->setup.memory_bytes - place_first_byte(face, model);
    for (int offset = 0; offset < span; offset++) {
        Unit unit = {offset, 16, 0, false};
        unit.own = unit_value(face, model, &unit, UINT32_MAX);
        if (!(unit.own & 0xFF))
            continue;
        bool is_word = design->controller->word_access && unit.own > 0xFF;
        EACH (const int, place, layout->places)
            is_word &= (place_first_byte(face, &face->places.items[*place]) + offset) % 2 == 0;
        if (!is_word)
            unit = (Unit){offset, 8, unit.own & 0xFF, false};
        EACH (const int, place, layout->places) {
            const uint8_t *kept = live + place_first_byte(face, &face->places.items[*place]) + offset;
            unit.shared |= ((kept[0] | (is_word ? (uint32_t)kept[1] << 8 : 0)) & ~unit.own) != 0;
        }
        PUSH(layout->units, unit);
        offset += is_word;
    }
}

static int compare_layouts(const void *a, const void *b)
{
    const Ints *left = &((const Layout *)a)->places;
    const Ints *right = &((const Layout *)b)->places;
    int by_size = right->count - left->count;
    int by_strokes = ((const Layout *)b)->taps - ((const Layout *)a)->taps;
    return by_size ? by_size : by_strokes ? by_strokes : left->items[0] - right->items[0];
}

Layouts find_layouts(const Design *design, const uint8_t *live)
{
    const Face *face = &design->face;
    Layouts layouts = {0};
    for (int index = 0; index < face->places.count; index++) {
        const Place *place = &face->places.items[index];
        if (!place->taps.count)
            continue;
        int found = 0;
        while (found < layouts.count &&
               !lie_alike(face, &face->places.items[layouts.items[found].places.items[0]], place))
            found++;
        if (found == layouts.count)
            PUSH(layouts, (Layout){.taps = place->taps.count});
        PUSH(layouts.items[found].places, index);
    }
    EACH (Layout, layout, layouts)
        find_units(design, live, layout);
    SORT(layouts, compare_layouts);
    return layouts;
}

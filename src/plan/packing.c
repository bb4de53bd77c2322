/* The bits of one line keep their order wherever the line is wired, so a line is a field that one
 * shift and one mask can place. Two fields that meet in a byte become one term if the word holds
 * them side by side too, so the order of the fields is searched. */
#include "plan/packing.h"

enum { MOST_PERMUTED_FIELDS = 4, MOST_JUDGED_PLACES = 16, MOST_FIELDS = WIDEST_PACKING };

typedef struct {
    int line;
    int lowest; /* bit in its byte */
    int highest;
} Field;

typedef struct {
    const Design *design;
    const Ints *places;
    const Place *model;
    Field fields[MOST_FIELDS];
    int field_count;
    Packing trial;
    Terms scratch;
    Packing best;
    long best_cost;
} Search;

static int bit_width(uint32_t value)
{
    int width = 0;
    for (; value; value >>= 1)
        width++;
    return width;
}

Packing pack_by_strokes(const Place *place)
{
    Packing packing = {NEW_ARRAY(int, place->taps.count), bit_width(place->strokes)};
    for (int i = 0; i < place->taps.count; i++)
        packing.bits[i] = bit_width(place->taps.items[i].strokes) - 1;
    return packing;
}

uint32_t pack_glyph(const Place *place, const Packing *packing, uint32_t strokes)
{
    uint32_t word = 0;
    for (int i = 0; i < place->taps.count; i++)
        if (place->taps.items[i].strokes & strokes)
            word |= 1u << packing->bits[i];
    return word;
}

static int compare_terms(const void *a, const void *b)
{
    const Term *left = a;
    const Term *right = b;
    return left->offset != right->offset ? left->offset - right->offset : left->shift - right->shift;
}

static void collect_terms(const Face *face, const Place *place, const Packing *packing, Terms *terms)
{
    terms->count = 0;
    for (int i = 0; i < place->taps.count; i++) {
        Location at = face->electrodes.items[place->taps.items[i].electrode].at;
        Term term = {at.offset, packing->bits[i] - at.bit, 0};
        int found = 0;
        while (found < terms->count && compare_terms(&terms->items[found], &term))
            found++;
        if (found == terms->count)
            PUSH(*terms, term);
        terms->items[found].mask |= 1u << at.bit;
    }
    SORT(*terms, compare_terms);
}

Terms place_terms(const Face *face, const Place *place, const Packing *packing)
{
    Terms terms = {0};
    collect_terms(face, place, packing, &terms);
    return terms;
}

int terms_cost(const Terms *terms)
{
    int cost = 0;
    for (int i = 0; i < terms->count; i++) {
        const Term *term = &terms->items[i];
        bool opens_byte = !i || term[-1].offset != term->offset;
        cost += (term->shift != 0) + (term->mask == 0xFF ? 1 : opens_byte ? 6 : 3);
    }
    return cost;
}

static long trial_cost(Search *search)
{
    const Face *face = &search->design->face;
    long terms = 0;
    long total = 0;
    long worst = 0;
    for (int i = 0; i < search->places->count && i < MOST_JUDGED_PLACES; i++) {
        collect_terms(face, &face->places.items[search->places->items[i]], &search->trial, &search->scratch);
        int cost = terms_cost(&search->scratch);
        terms += search->scratch.count;
        total += cost;
        worst = cost > worst ? cost : worst;
    }
    long bytes = search->trial.width <= 8 ? 1 : search->trial.width <= 16 ? 2 : 4;
    return ((search->design->board->optimize_speed ? worst * 4 + bytes : bytes * 1000 + terms) << 16) + total;
}

/* `slot` is the width that every field is padded to, or 0 to pack them tightly. */
static void try_order(Search *search, int slot)
{
    const Face *face = &search->design->face;
    int width = 0;
    for (const Field *field = search->fields; field < search->fields + search->field_count; field++) {
        int lowest = slot ? field->lowest / slot * slot : field->lowest;
        for (int i = 0; i < search->model->taps.count; i++) {
            const Electrode *electrode = &face->electrodes.items[search->model->taps.items[i].electrode];
            if (electrode->line == field->line)
                search->trial.bits[i] = width + electrode->at.bit - lowest;
        }
        width += slot ? slot : field->highest - lowest + 1;
    }
    search->trial.width = width;
    long cost = width <= WIDEST_PACKING ? trial_cost(search) : -1;
    if (cost < 0 || (search->best.width && cost >= search->best_cost))
        return;
    search->best_cost = cost;
    search->best = search->trial;
    search->trial = pack_by_strokes(search->model);
}

static void swap_fields(Search *search, int a, int b)
{
    Field field = search->fields[a];
    search->fields[a] = search->fields[b];
    search->fields[b] = field;
}

static void try_orders(Search *search, int from)
{
    if (from == search->field_count || search->field_count > MOST_PERMUTED_FIELDS) {
        try_order(search, search->design->request.mux <= 4 ? 4 : 8);
        try_order(search, 0);
        return;
    }
    for (int i = from; i < search->field_count; i++) {
        swap_fields(search, from, i);
        try_orders(search, from + 1);
        swap_fields(search, from, i);
    }
}

/* False if the place has too many lines. */
static bool find_fields(Search *search)
{
    const Face *face = &search->design->face;
    Ints electrodes = {0};
    EACH (const Tap, tap, search->model->taps)
        ints_insert(&electrodes, tap->electrode);
    EACH (const int, index, electrodes) {
        const Electrode *electrode = &face->electrodes.items[*index];
        if (!search->field_count || search->fields[search->field_count - 1].line != electrode->line) {
            if (search->field_count == MOST_FIELDS)
                return false;
            search->fields[search->field_count++] = (Field){electrode->line, electrode->at.bit, 0};
        }
        search->fields[search->field_count - 1].highest = electrode->at.bit;
    }
    return true;
}

Packing pack_by_lines(const Design *design, const Ints *places)
{
    Search search = {
        .design = design, .places = places, .model = &design->face.places.items[places->items[0]]};
    search.trial = pack_by_strokes(search.model);
    if (find_fields(&search))
        try_orders(&search, 0);
    return search.best;
}

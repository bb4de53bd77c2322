/* Each kind of place is planned by itself. Places that lie alike can store table entries as they
 * are, which is the fastest way, but every further layout needs tables of its own. Past a point, one
 * table for the kind and a list of where each place's bits go is smaller. The costs are estimates
 * in bytes of flash. */
#include "plan/plan.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SPARSE_VALUES = 2,
    LAYOUT_CODE_BYTES = 14,
    STORE_CODE_BYTES = 14,
    WALK_CODE_BYTES = 56,
    SPARSE_VALUE_BYTES = 8,
    TERM_BYTES = 3,
    TAP_BYTES = 2
};

int storage_bits(int width)
{
    return width <= 8 ? 8 : width <= 16 ? 16 : width <= 32 ? 32 : 64;
}

static int lit_entries(const Plan *plan, const Column *column)
{
    int count = 0;
    for (int entry = 0; entry < plan->index.characters.count; entry++)
        count += column->values[entry] != 0;
    return count;
}

static int column_bytes(const Plan *plan, const Column *column)
{
    return column->is_sparse ? lit_entries(plan, column) * SPARSE_VALUE_BYTES
                             : plan->index.characters.count * column->bits / 8;
}

static int intern_column(const Plan *plan, Columns *columns, Column column)
{
    size_t size = (size_t)(plan->index.characters.count + 1) * sizeof *column.values;
    for (int i = 0; i < columns->count; i++)
        if (columns->items[i].bits == column.bits &&
            memcmp(columns->items[i].values, column.values, size) == 0)
            return i;
    column.is_sparse = lit_entries(plan, &column) <= MOST_SPARSE_VALUES;
    PUSH(*columns, column);
    return columns->count - 1;
}

static Writer direct_writer(const Plan *plan, const Layout *layout, Columns *columns)
{
    const Face *face = &plan->design->face;
    const Place *model = &face->places.items[layout->places.items[0]];
    Writer writer = {.strategy = STRATEGY_DIRECT, .places = layout->places, .layout = layout};
    EACH (const Unit, unit, layout->units) {
        Column column = {unit->bits, NEW_ARRAY(uint32_t, plan->index.characters.count + 1), false};
        for (int entry = 0; entry <= plan->index.characters.count; entry++)
            column.values[entry] = unit_value(face, model, unit, entry_strokes(&plan->index, model, entry));
        PUSH(writer.columns, intern_column(plan, columns, column));
    }
    return writer;
}

static Column packed_column(const Plan *plan, const Writer *writer)
{
    const Place *model = &plan->design->face.places.items[writer->places.items[0]];
    Column column = {storage_bits(writer->packing.width),
                     NEW_ARRAY(uint32_t, plan->index.characters.count + 1), false};
    for (int entry = 0; entry <= plan->index.characters.count; entry++) {
        uint32_t strokes = entry_strokes(&plan->index, model, entry);
        column.values[entry] =
            writer->strategy == STRATEGY_STROKE_WALK ? strokes : pack_glyph(model, &writer->packing, strokes);
    }
    return column;
}

static int list_bytes(const Plan *plan, const Writer *writer)
{
    const Face *face = &plan->design->face;
    int bytes = 0;
    EACH (const int, index, writer->places) {
        const Place *place = &face->places.items[*index];
        if (writer->strategy == STRATEGY_STROKE_WALK)
            bytes += place->taps.count * TAP_BYTES + 1;
        else if (writer->strategy == STRATEGY_FIELD_WALK)
            bytes += place_terms(face, place, &writer->packing).count * TERM_BYTES + 2;
    }
    return bytes;
}

static int packed_bytes(const Plan *plan, const Writer *writer)
{
    const Face *face = &plan->design->face;
    int bytes = plan->index.characters.count * storage_bits(writer->packing.width) / 8;
    if (writer->strategy != STRATEGY_UNROLLED)
        return bytes + list_bytes(plan, writer) + WALK_CODE_BYTES;
    EACH (const int, index, writer->places) {
        Terms terms = place_terms(face, &face->places.items[*index], &writer->packing);
        bytes += 2 * terms_cost(&terms);
    }
    return bytes;
}

static bool is_of_kind(const Plan *plan, const Layout *layout, int kind)
{
    return plan->design->face.places.items[layout->places.items[0]].kind == kind;
}

static int direct_bytes(const Plan *plan, int kind)
{
    Columns columns = {0};
    int bytes = 0;
    EACH (const Layout, layout, plan->layouts)
        if (is_of_kind(plan, layout, kind))
            bytes += LAYOUT_CODE_BYTES + layout->places.count +
                     direct_writer(plan, layout, &columns).columns.count * STORE_CODE_BYTES;
    EACH (const Column, column, columns)
        bytes += column->is_sparse ? 0 : column_bytes(plan, column);
    return bytes;
}

/* The best way with one table for all the places; false if there is none that suits the goal. */
static bool packed_writer(const Plan *plan, const Ints *places, Writer *writer)
{
    const Design *design = plan->design;
    bool for_speed = design->board->optimize_speed;
    *writer = (Writer){.strategy = STRATEGY_STROKE_WALK,
                       .places = *places,
                       .packing = pack_by_strokes(&design->face.places.items[places->items[0]])};
    if (!design->controller->barrel_shifter)
        return !for_speed;
    Writer fields = {.strategy = for_speed ? STRATEGY_UNROLLED : STRATEGY_FIELD_WALK,
                     .places = *places,
                     .packing = pack_by_lines(design, places)};
    if (fields.packing.width && (for_speed || packed_bytes(plan, &fields) <= packed_bytes(plan, writer)))
        *writer = fields;
    return !for_speed || fields.packing.width;
}

static void plan_kind(Plan *plan, int kind)
{
    Ints places = {0};
    int layouts = 0;
    int units = 0;
    EACH (const Layout, layout, plan->layouts) {
        if (!is_of_kind(plan, layout, kind))
            continue;
        layouts++;
        units += layout->units.count;
        EACH (const int, place, layout->places)
            ints_insert(&places, *place);
    }
    /* A walk cannot beat one store, and for speed it cannot beat one layout. */
    bool is_plain = layouts == 1 && (units == 1 || plan->design->board->optimize_speed);
    Writer packed;
    if (layouts && !is_plain && packed_writer(plan, &places, &packed) &&
        packed_bytes(plan, &packed) < direct_bytes(plan, kind)) {
        PUSH(packed.columns, intern_column(plan, &plan->columns, packed_column(plan, &packed)));
        PUSH(plan->writers, packed);
        return;
    }
    EACH (const Layout, layout, plan->layouts)
        if (is_of_kind(plan, layout, kind))
            PUSH(plan->writers, direct_writer(plan, layout, &plan->columns));
}

static int compare_writers(const void *a, const void *b)
{
    const Ints *left = &((const Writer *)a)->places;
    const Ints *right = &((const Writer *)b)->places;
    return left->count != right->count ? right->count - left->count : left->items[0] - right->items[0];
}

const Plan *plan_driver(const Design *design)
{
    Plan *plan = NEW(Plan);
    *plan = (Plan){.design = design, .index = index_glyphs(design), .live_bits = live_bits(design)};
    plan->layouts = find_layouts(design, plan->live_bits);
    for (int kind = 0; kind < design->face.places.count; kind++)
        plan_kind(plan, kind);
    SORT(plan->writers, compare_writers);
    return plan;
}

bool writer_stride(const Plan *plan, const Writer *writer, int *origin, int *stride)
{
    const Face *face = &plan->design->face;
    const int *places = writer->places.items;
    int first = place_first_byte(face, &face->places.items[places[0]]);
    *stride = writer->places.count > 1
                  ? (place_first_byte(face, &face->places.items[places[1]]) - first) / (places[1] - places[0])
                  : 0;
    *origin = first - *stride * places[0];
    EACH (const int, place, writer->places)
        if (place_first_byte(face, &face->places.items[*place]) != *origin + *stride * *place)
            return false;
    /* Longer strides would need a multiplication, or more shifts than a table look-up takes. */
    return abs(*stride) <= 2;
}

PlanCost plan_cost(const Plan *plan)
{
    const Face *face = &plan->design->face;
    PlanCost cost = {.layouts = plan->layouts.count};
    EACH (const Column, column, plan->columns)
        cost.table_bytes += column->is_sparse ? 0 : column_bytes(plan, column);
    EACH (const Writer, writer, plan->writers) {
        int origin = 0;
        int stride = 0;
        if (writer->strategy == STRATEGY_DIRECT && !writer_stride(plan, writer, &origin, &stride))
            cost.table_bytes += writer->places.count;
        cost.table_bytes += list_bytes(plan, writer);
        EACH (const int, index, writer->places) {
            const Place *place = &face->places.items[*index];
            int stores = writer->strategy == STRATEGY_DIRECT ? writer->columns.count
                         : writer->strategy == STRATEGY_STROKE_WALK
                             ? place->taps.count
                             : place_terms(face, place, &writer->packing).count;
            cost.stores = stores > cost.stores ? stores : cost.stores;
        }
    }
    return cost;
}

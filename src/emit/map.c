#include "emit/map.h"

#include "emit/route.h"

#include <stdlib.h>
#include <string.h>

TextGrid memory_grid(const Design *design)
{
    const Request *request = &design->request;
    int size = design->setup.memory_bytes;
    const char **names = NEW_ARRAY(const char *, size * 8);
    Strings *lines = NEW_ARRAY(Strings, size);
    EACH (const Electrode, electrode, design->face.electrodes) {
        const char *name = electrode_name(electrode);
        names[electrode->at.offset * 8 + electrode->at.bit] = *name ? name : "~";
        strings_add_once(&lines[electrode->at.offset], line_name(design->controller, electrode->line));
    }
    for (int line = 0; line < MAX_LINES && design->setup.memory; line++) {
        if (request->common_on[line] == NO_COMMON)
            continue;
        Location at = design->controller->locate(request, line, request->common_on[line]);
        names[at.offset * 8 + at.bit] = fmt("(COM%d)", request->common_on[line]);
        strings_add_once(&lines[at.offset], line_name(design->controller, line));
    }
    TextGrid grid = {0};
    GRID_ROW(&grid, "Register", "Address", "Lines", "7", "6", "5", "4", "3", "2", "1", "0");
    for (int offset = 0; offset < size; offset++) {
        const char **bit = names + (size_t)offset * 8;
        strings_sort(&lines[offset]);
        if (lines[offset].count)
            GRID_ROW(&grid, memory_byte_name(design, offset), byte_address(design, offset),
                     str_join(&lines[offset], " "), bit[7], bit[6], bit[5], bit[4], bit[3], bit[2], bit[1],
                     bit[0]);
    }
    return grid;
}

TextGrid route_grid(const Design *design, const bool *chosen)
{
    TextGrid grid = {0};
    GRID_ROW(&grid, "Step", "Segment", "Glass pin", "Line", "Port", "Package pin", "COM", "Register",
             "Address", "Bit");
    for (int step = 0; step < design->face.electrodes.count; step++) {
        const Electrode *electrode = &design->face.electrodes.items[step];
        Route route = electrode_route(design, electrode);
        if (!chosen || chosen[step])
            GRID_ROW(&grid, fmt("%d", step), *route.segment ? route.segment : "~", route.glass_pin,
                     route.line, route.port, route.package_pin, fmt("%d", electrode->com), route.byte_name,
                     route.address, fmt("%d", electrode->at.bit));
    }
    EACH (const Connection, connection, design->connections) {
        if (chosen || !connection->drives || connection->pin->common < 0)
            continue;
        Route route = terminal_route(design, connection->terminal);
        GRID_ROW(&grid, NULL, "(common)", connection->pin->name.text, route.line, route.port,
                 route.package_pin, fmt("%d", design->com_of_common[connection->pin->common]), NULL, NULL,
                 NULL);
    }
    return grid;
}

static bool names_line(const Design *design, const Electrode *electrode, const char *query)
{
    LineRef ref = line_parse((Word){.text = query});
    Terminal terminal;
    if (ref.kind == REF_COM)
        return ref.number == electrode->com;
    if (terminal_resolve(design, ref, false, &terminal) == TERMINAL_OK && terminal.number == electrode->line)
        return true;
    const char *number = after_prefix(query, "pin");
    const char *pad = after_prefix(query, "pad");
    const PackagePin *pin = terminal_pin(design, (Terminal){false, electrode->line});
    return (number && strings_find(&electrode->pins, str_trim(number)) >= 0) ||
           (pad && pin && same_word(pin->pad, str_trim(pad)));
}

/* LCDM3, LCDM3.4, 0x93, 0x93.4 */
static bool names_bit(const Design *design, const Electrode *electrode, const char *query)
{
    Strings parts = str_split(query, '.');
    if (parts.count > 2 || (parts.count == 2 && small_number(parts.items[1]) != electrode->at.bit))
        return false;
    char *end = NULL;
    unsigned long address = strtoul(parts.items[0], &end, 16);
    bool is_address = after_prefix(parts.items[0], "0x") && !*end &&
                      address == design->setup.memory + (unsigned long)electrode->at.offset;
    return is_address || same_word(parts.items[0], memory_byte_name(design, electrode->at.offset));
}

static bool names_segment(const Design *design, const Electrode *electrode, const char *query)
{
    EACH (const Segment, segment, electrode->segments) {
        const char *position =
            segment->position >= 0 ? design->glass->positions.items[segment->position].name.text : NULL;
        if (same_word(segment->name, query) ||
            (position &&
             (same_word(position, query) || same_word(fmt("%s.%s", position, segment->part), query))))
            return true;
    }
    return electrode->unknown && str_equal(query, "?");
}

bool *find_electrodes(const Design *design, const char *query)
{
    const Face *face = &design->face;
    bool *found = NEW_ARRAY(bool, face->electrodes.count);
    int symbol = face_find_symbol(face, query);
    const char *step = after_prefix(query, "step");
    bool any = false;
    for (int i = 0; i < face->electrodes.count; i++) {
        const Electrode *electrode = &face->electrodes.items[i];
        found[i] = names_segment(design, electrode, query) || names_line(design, electrode, query) ||
                   names_bit(design, electrode, query) ||
                   (symbol >= 0 && ints_have(&face->symbols.items[symbol].electrodes, i)) ||
                   (step && small_number(str_trim(step)) == i);
        any |= found[i];
    }
    return any ? found : NULL;
}

/* Questions about a PCB that need the controller's pins: what a pad is, and what it reaches. */
#pragma once

#include "design/design.h"
#include "model/netlist.h"

typedef VEC(const Pad *) Pads;

typedef enum { NAME_SILENT, NAME_OTHER_PART, NAME_MATCHES } NameMatch;

/* "1", "01" and "P$1" are one pad. */
bool same_pad(const char *a, const char *b);
/* Whether the reference is one of these prefixes and a number: "R RN". */
bool part_is(const Part *part, const char *prefixes);
/* The part number in a value, such as "CC430F613x", or NULL. */
const char *part_number_in(const Design *design, const Part *part);
NameMatch match_part_name(const Design *design, const Part *part);
/* Resolves a pad of the controller by the pin table, or else by the symbol's pin function. */
bool pad_terminal(const Design *design, const Pad *pad, bool for_common, Terminal *terminal);
const Pad *terminal_pad(const Design *design, const Netlist *netlist, const Part *mcu, Terminal terminal);
/* The pad of a pin function such as LCDCAP, or NULL. */
const Pad *function_pad(const Design *design, const Netlist *netlist, const Part *mcu, const char *function);
/* The other pads on the pad's net and behind series resistors. `mcu` may be NULL. */
Pads pad_reach(const Design *design, const Netlist *netlist, const Part *mcu, const Pad *pad);
/* "U1 pad 35" */
const char *pad_label(const Netlist *netlist, const Pad *pad);

#include "target/controller.h"

static const Controller *const controllers[] = {
    &lcd_controller,   &lcd_a_controller,  &lcd_b_controller,   &lcd_c_controller, &lcd_e_controller,
    &mspm0_controller, &ht1621_controller, &pcf8576_controller, &gpio_controller,  NULL,
};

const Controller *controller_named(const char *name)
{
    const Controller *const *controller = controllers;
    while (*controller && !str_equal((*controller)->name, name))
        controller++;
    return *controller;
}

const char *line_name(const Controller *controller, int line)
{
    return controller->scheme == SCHEME_PORT_PINS ? port_name(line)
                                                  : fmt("%s%d", controller->line_prefix, line);
}

bool line_is_used(const Request *request, int line)
{
    return request->is_segment[line] || request->common_on[line] != NO_COMMON;
}

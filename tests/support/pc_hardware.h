/* Plain memory in place of the hardware. It prints what happens to it, for firmware.py. */
#pragma once

#include <stdint.h>
#include <stdio.h>

void *hardware_access(uintptr_t address, unsigned size);
uint8_t *hardware_byte(uintptr_t address);
void end_of_statement(void);
/* Called before every access, so that a test can play the hardware's part. */
extern void (*hardware_hook)(void);

#define LCD_IO8(address) (*(volatile uint8_t *)hardware_access(address, 1))
#define LCD_IO16(address) (*(volatile uint16_t *)hardware_access(address, 2))
#define LCD_IO32(address) (*(volatile uint32_t *)hardware_access(address, 4))
#define PEEK(address) (*hardware_byte(address))
#define END_OF_STATEMENT() end_of_statement()

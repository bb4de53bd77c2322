/* Runs the driver on a PC, with an array in place of the hardware, and prints two bytes of it. */
#include <stdint.h>
#include <stdio.h>

static uint8_t hardware[256];
#define LCD_IO8(address) hardware[address]
#include "lcd.h"

int main(void)
{
    lcd_init();
    lcd_print_int(LCD_ROW_MAIN, 42, 1);
    printf("%02X %02X\n", LCD_MEM_1, LCD_MEM_2);
    return 0;
}

# The 2-mux example of TI's MSP430x4xx user's guide, on LCD_A.
lcdgen: 1
mcu: MSP430FG4618
glass: slau056-2mux
wiring:
  1-32: S0-S31
  33-34: COM0-COM1
drive:
  frame_hz: 32

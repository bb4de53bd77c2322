# The board that command-line cases get, unless they bring their own.
lcdgen: 1
mcu: MSP430FG4618
glass: glass.yaml
wiring:
  1-4: S4-S7
  5-8: COM0-COM3

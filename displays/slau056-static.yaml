# The static example of TI's MSP430x4xx user's guide (SLAU056, chapter 26): 4 digits.
# It is not a real part: the pin numbers are ours, and it has no ratings.
lcdgen: 1
name: SLAU056 static example
mux: 1
bias: static
pins:
  1: 1a
  2: 1b
  3: 1c
  4: 1d
  5: 1e
  6: 1f
  7: 1g
  8: 1dp
  9: 2a
  10: 2b
  11: 2c
  12: 2d
  13: 2e
  14: 2f
  15: 2g
  16: 2dp
  17: 3a
  18: 3b
  19: 3c
  20: 3d
  21: 3e
  22: 3f
  23: 3g
  24: 3dp
  25: 4a
  26: 4b
  27: 4c
  28: 4d
  29: 4e
  30: 4f
  31: 4g
  32: 4dp
  33: COM0
rows:
  main:
    type: 7seg
    positions: [1-4]

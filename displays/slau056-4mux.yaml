# The 4-mux example of TI's MSP430x4xx user's guide (SLAU056, chapter 26): 15 digits.
# It is not a real part: the pin numbers are ours, and it has no ratings.
lcdgen: 1
name: SLAU056 4-mux example
mux: 4
bias: 1/3
pins:
  1: [1d, 1e, 1g, 1f]
  2: [1dp, 1c, 1b, 1a]
  3: [2d, 2e, 2g, 2f]
  4: [2dp, 2c, 2b, 2a]
  5: [3d, 3e, 3g, 3f]
  6: [3dp, 3c, 3b, 3a]
  7: [4d, 4e, 4g, 4f]
  8: [4dp, 4c, 4b, 4a]
  9: [5d, 5e, 5g, 5f]
  10: [5dp, 5c, 5b, 5a]
  11: [6d, 6e, 6g, 6f]
  12: [6dp, 6c, 6b, 6a]
  13: [7d, 7e, 7g, 7f]
  14: [7dp, 7c, 7b, 7a]
  15: [8d, 8e, 8g, 8f]
  16: [8dp, 8c, 8b, 8a]
  17: [9d, 9e, 9g, 9f]
  18: [9dp, 9c, 9b, 9a]
  19: [10d, 10e, 10g, 10f]
  20: [10dp, 10c, 10b, 10a]
  21: [11d, 11e, 11g, 11f]
  22: [11dp, 11c, 11b, 11a]
  23: [12d, 12e, 12g, 12f]
  24: [12dp, 12c, 12b, 12a]
  25: [13d, 13e, 13g, 13f]
  26: [13dp, 13c, 13b, 13a]
  27: [14d, 14e, 14g, 14f]
  28: [14dp, 14c, 14b, 14a]
  29: [15d, 15e, 15g, 15f]
  30: [15dp, 15c, 15b, 15a]
  31: COM0
  32: COM1
  33: COM2
  34: COM3
rows:
  main:
    type: 7seg
    positions: [1-15]

# The 2-mux example of TI's MSP430x4xx user's guide (SLAU056, chapter 26): 8 digits.
# It is not a real part: the pin numbers are ours, and it has no ratings.
lcdgen: 1
name: SLAU056 2-mux example
mux: 2
bias: 1/2
pins:
  1: [1f, 1a]
  2: [1dp, 1b]
  3: [1d, 1c]
  4: [1e, 1g]
  5: [2f, 2a]
  6: [2dp, 2b]
  7: [2d, 2c]
  8: [2e, 2g]
  9: [3f, 3a]
  10: [3dp, 3b]
  11: [3d, 3c]
  12: [3e, 3g]
  13: [4f, 4a]
  14: [4dp, 4b]
  15: [4d, 4c]
  16: [4e, 4g]
  17: [5f, 5a]
  18: [5dp, 5b]
  19: [5d, 5c]
  20: [5e, 5g]
  21: [6f, 6a]
  22: [6dp, 6b]
  23: [6d, 6c]
  24: [6e, 6g]
  25: [7f, 7a]
  26: [7dp, 7b]
  27: [7d, 7c]
  28: [7e, 7g]
  29: [8f, 8a]
  30: [8dp, 8b]
  31: [8d, 8c]
  32: [8e, 8g]
  33: COM0
  34: COM1
rows:
  main:
    type: 7seg
    positions: [1-8]

# The 3-mux example of TI's MSP430x4xx user's guide (SLAU056, chapter 26): 10 digits.
# It is not a real part: the pin numbers are ours, and it has no ratings.
lcdgen: 1
name: SLAU056 3-mux example
mux: 3
bias: 1/3
pins:
  1: [1e, 1f, flag1]
  2: [1d, 1g, 1a]
  3: [1dp, 1c, 1b]
  4: [2e, 2f, flag2]
  5: [2d, 2g, 2a]
  6: [2dp, 2c, 2b]
  7: [3e, 3f, flag3]
  8: [3d, 3g, 3a]
  9: [3dp, 3c, 3b]
  10: [4e, 4f, flag4]
  11: [4d, 4g, 4a]
  12: [4dp, 4c, 4b]
  13: [5e, 5f, flag5]
  14: [5d, 5g, 5a]
  15: [5dp, 5c, 5b]
  16: [6e, 6f, flag6]
  17: [6d, 6g, 6a]
  18: [6dp, 6c, 6b]
  19: [7e, 7f, flag7]
  20: [7d, 7g, 7a]
  21: [7dp, 7c, 7b]
  22: [8e, 8f, flag8]
  23: [8d, 8g, 8a]
  24: [8dp, 8c, 8b]
  25: [9e, 9f, flag9]
  26: [9d, 9g, 9a]
  27: [9dp, 9c, 9b]
  28: [10e, 10f, flag10]
  29: [10d, 10g, 10a]
  30: [10dp, 10c, 10b]
  31: COM0
  32: COM1
  33: COM2
rows:
  main:
    type: 7seg
    positions: [1-10]

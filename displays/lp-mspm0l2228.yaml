# The glass of TI's LP-MSPM0L2228: six 14-segment characters. Its part number is unknown.
#
# The strokes are worked out from the glyphs of TI's examples. Unknown:
# - the cells marked ?, which may be points, colons or symbols;
# - which of j and m is the upper centre stroke, since TI's glyphs always light both;
# - the pin numbers, but for 1 and 2 (SLAU928A) and 3-6 (as on the LP-MSPM0L2117, SLVUDF0).
#   The others are named x7 and up, and c0 to c3; rename them before checking a netlist.
lcdgen: 1
name: LP-MSPM0L2228 glass
mux: 4
bias: 1/3
pins:
  1: [2d, 2e, 2f, "?"]
  2: [2n, 2g1, 2h, 2a]
  3: [2l, 2m, 2j, 2k]
  4: [2dp, 2c, 2g2, 2b]
  5: [3d, 3e, 3f, 2col]
  6: [3n, 3g1, 3h, 3a]
  x7: [3l, 3m, 3j, 3k]
  x8: ["?", 3c, 3g2, 3b]
  x9: [4d, 4e, 4f, "?"]
  x10: [4n, 4g1, 4h, 4a]
  x11: [4l, 4m, 4j, 4k]
  x12: ["?", 4c, 4g2, 4b]
  x13: [5d, 5e, 5f, "?"]
  x14: [5n, 5g1, 5h, 5a]
  x15: [5l, 5m, 5j, 5k]
  x16: ["?", 5c, 5g2, 5b]
  x17: [6d, 6e, 6f, "?"]
  x18: [6n, 6g1, 6h, 6a]
  x19: [6l, 6m, 6j, 6k]
  x20: ["?", 6c, 6g2, 6b]
  x21: [1d, 1e, 1f, "?"]
  x22: [1n, 1g1, 1h, 1a]
  x23: [1l, 1m, 1j, 1k]
  x24: ["?", 1c, 1g2, 1b]
  c0: COM0
  c1: COM1
  c2: COM2
  c3: COM3
rows:
  main:
    type: 14seg
    positions: [1, 2, 3, 4, 5, 6]

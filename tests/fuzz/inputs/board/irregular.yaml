lcdgen: 1
prefix: aux
mcu: MSPM0L2117SRHBR
x-row: &row {type: 7seg, marks: before}
glass:
  commons: [COM2, COM1, COM3]
  threshold: 1.0 V
  frame_hz: [30, 100]
  letters: {p: dp}
  rename: {"!": alert}
  repeated: [1b]
  pins:
    1: [1a+1d, 1b, 1c]
    2: [1e, 1f, 1g]
    3: [1x, 1p, "!"]
    4: [2b+2c, 2g, ?]
    5: [1b, --, 1col]
    6-8: nc
    9: COM1
    10: [COM2, ~, ~]
    11: COM3
  rows:
    main: {<<: *row, minus: sign, positions: [{name: 2, lacks: [a, d, e, f]}, {name: 1, extra: [x]}]}
  groups: {sign: [2g], both: [sign, alert]}
  bars: {level: [alert, both]}
wiring: {1-4: L0-L3, 5: PA22, 9-11: L26-L28}
tied: []
reserved: {PA0: led}
pages: 2
optimize: speed
drive: {supply: pump, vlcd: auto, blink_hz: 2Hz, low_power: on}
font: {chars: ["0-9", "-"], 7seg: {"7": [b, c, x]}, positions: {1: {"4": [f, g]}}}
allow: [flicker]

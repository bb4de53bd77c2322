# What the boards' own public firmware leaves in the LCD's registers and memory, as recorded in an
# emulator. `texts` are drawn a character at a time from the left; bytes are offset:value in hex,
# less the COM bits. Left out: the self-clearing LCDCLRM bit, port directions, which do not matter,
# GoodWatch's enables for lines that it does not wire, and its K and Q, which include the point.

goodwatch:  # travisgoodspeed/goodwatch
  registers:
    LCDBCTL0: 0xF915
    LCDBCTL1: 0x0000
    LCDBBLKCTL: 0x0000
    LCDBVCTL: 0x1E09
    LCDBPCTL0: 0xFFFF
    LCDBCPCTL: 0x0000
    P5SEL: 0xC0
  first: "7"
  texts:
    "01234567": "0:53 1:06 2:30 3:52 4:04 5:67 6:22 7:26 8:27 9:73 10:02 11:64 12:02"
    "89ABCDEF": "0:73 1:26 2:37 3:46 4:36 5:23 6:53 7:10 8:63 9:73 10:30 11:06 12:02"
    "GHIJLMNO": "0:73 1:32 2:12 3:06 4:10 5:61 6:13 7:10 8:24 9:21 10:32 11:65"
    "PRSTUVWX": "0:63 1:14 2:02 3:54 4:32 5:03 6:11 7:32 8:61 9:12 10:34 11:62 12:02"
    "YZ-": "0:32 1:16 2:27 3:40"
    "88888888": "0:73 1:36 2:37 3:56 4:36 5:67 6:73 7:36 8:67 9:73 10:36 11:67 12:02"
    "22222222": "0:71 1:14 2:27 3:52 4:14 5:47 6:71 7:14 8:47 9:71 10:14 11:47 12:02"
    "44444444": "0:22 1:26 2:32 3:44 4:26 5:62 6:22 7:26 8:62 9:22 10:26 11:62"
  symbols: >
    7dp=1:01 6dp=3:01 5dp=4:01 4dp=5:10 3dp=7:01 2dp=8:10 1dp=10:01 0dp=11:10 colon=3:20 am=0:04 pm=1:40
    multiply=4:40 minus=6:04 plus=7:40 divide=12:04

lp-mspm0l2228:  # TI's mspm0-sdk examples
  registers:
    LCDCTL0: 0x0000181D
    LCDBLKCTL: 0x00000000
    LCDVCTL: 0x0000000C
    LCDPCTL0: 0x00000000
    LCDPCTL1: 0x0000019C
    LCDPCTL2: 0x0000FFF0
    LCDPCTL3: 0x000007FF
    LCDCSSEL0: 0x00000000
    LCDCSSEL1: 0x00000100
    LCDCSSEL2: 0x00001C00
    LCDCSSEL3: 0x00000000
    LCDVREFCFG: 0x00000000
    LCDM12: 0x01
    LCDM21: 0x42
    LCDM22: 0x08
  first: "1"
  texts:
    "012345": "9:3A 10:0A 19:C0 20:A1 23:A1 24:E5 25:20 26:E4 27:A0 28:98 29:07"
    "6789AB": "9:7A 10:0A 18:80 19:E0 20:A5 22:E0 23:86 24:E1 25:A0 26:E6 27:60 28:A0 29:07"
    "CDEFGH": "9:7A 10:0A 18:81 19:06 20:A6 22:E0 23:20 24:66 25:80 26:07 28:80 29:07"
    "IJKLMN": "9:6A 10:02 11:90 18:03 20:07 22:A0 23:41 24:A6 25:48 26:06 28:86 29:01"
    "OPQRST": "9:7C 10:08 11:10 18:A6 19:A0 20:A6 23:86 24:60 25:A0 26:C5 27:A1 28:80 29:07"
    "UVWXYZ": "9:60 10:01 11:10 18:16 19:A8 20:50 23:98 24:E1 25:20 26:05 27:A9 29:07"
    "888888": "9:7E 10:0A 18:A7 19:E0 20:A7 22:E0 23:A0 24:E7 25:A0 26:E7 27:E0 28:A0 29:07"
    "XXXXXX": "10:05 11:90 18:50 19:09 20:50 23:59 25:59 27:09 28:59"
    "BBBBBB": "9:1E 10:08 11:60 18:81 19:E6 20:81 22:E0 23:86 24:E1 25:86 26:E1 27:E6 28:86 29:01"

msp-exp430fg4618:  # Lefucjusz/msp430_data_logger
  registers:
    LCDACTL: 0x7D
    LCDAPCTL0: 0x7E
    LCDAPCTL1: 0x00
    LCDAVCTL0: 0x08
    LCDAVCTL1: 0x0A
    P5SEL: 0x1C
  first: "7"
  texts:
    "0123456": "2:7D 3:3D 4:36 5:2F 6:6B 7:06 8:5F"
    "789ACdE": "2:79 3:6E 4:59 5:77 6:3F 7:7F 8:07"
    "FHJLPU°": "2:33 3:5E 4:73 5:58 6:4E 7:76 8:71"
    "tb": "7:7C 8:78"
    "8888888": "2:7F 3:7F 4:7F 5:7F 6:7F 7:7F 8:7F"
    "2222222": "2:6B 3:6B 4:6B 5:6B 6:6B 7:6B 8:6B"
    "4444444": "2:36 3:36 4:36 5:36 6:36 7:36 8:36"
  symbols: >
    1dp=2:80 2dp=3:80 3col=4:80 4dp=5:80 5col=6:80 6dp=7:80 7dp=8:80 func1=9:10 func2=9:20 func3=9:40
    func4=9:80 func5=9:01 arrow_up=10:10 arrow_right=10:20 arrow_down=10:40 arrow_left=10:80 dollar=12:10
    error=12:20 minus=12:40 memory=12:80 envelope=12:01 tx=12:02 rx=12:04 pwr0=10:02 pwr1=10:04 pwr2=10:08
    pwr3=9:08 pwr4=9:04 battery0=11:04 battery1=11:02 antenna=11:10 signal0=11:80 signal1=11:40 signal2=11:20

msp-exp430fr4133:  # TI's out-of-box demo, and Energia for the symbols
  registers:
    LCDCTL0: 0x101D
    LCDCTL1: 0x0000
    LCDBLKCTL: 0x0000
    LCDVCTL: 0xF6C0
    LCDPCTL0: 0xFFFF
    LCDPCTL1: 0x07FF
    LCDPCTL2: 0x00F0
    LCDCSSEL0: 0x000F
    LCDCSSEL1: 0x0000
    LCDCSSEL2: 0x0000
    LCDM0: 0x21
    LCDM1: 0x84
    LCDBM0: 0x21
    LCDBM1: 0x84
    SYSCFG2: 0x1000
  first: "1"
  texts:
    "012345": "2:67 4:FC 5:28 6:60 7:20 8:DB 10:F3 18:B7"
    "6789AB": "2:EF 4:BF 6:E4 8:FF 10:F7 18:F1 19:50"
    "CDEFGH": "2:BD 4:9C 6:F0 7:50 8:9F 10:8F 18:6F"
    "IJKLMN": "2:6C 3:A0 4:90 5:50 6:78 8:0E 9:22 10:1C 18:6C 19:82"
    "OPQRST": "2:B7 4:FC 6:CF 8:FC 9:02 10:CF 11:02 18:80 19:50"
    "UVWXYZ": "3:B0 4:7C 6:0C 7:28 8:6C 9:0A 11:AA 18:90 19:28"
    "888888": "2:FF 4:FF 6:FF 8:FF 10:FF 18:FF"
    "XXXXXX": "3:AA 5:AA 7:AA 9:AA 11:AA 19:AA"
    "BBBBBB": "2:F1 3:50 4:F1 5:50 6:F1 7:50 8:F1 9:50 10:F1 11:50 18:F1 19:50"
  symbols: >
    exclamation=12:01 record=12:02 heart=12:04 timer=12:08 3dp=9:01 antenna=9:04 2dp=7:01 2col=7:04 rx=19:01
    tx=19:04 1dp=5:01 minus=5:04 battery_tip=12:10 bar2=12:20 bar4=12:40 bar6=12:80 5dp=3:01 degree=3:04
    battery_brackets=13:01 bar1=13:02 bar3=13:04 bar5=13:08 4dp=11:01 4col=11:04

msp-exp430fr6989:  # TI's out-of-box demo, and Energia for the symbols
  registers:
    LCDCCTL0: 0x041F
    LCDCCTL1: 0x0000
    LCDCBLKCTL: 0x0000
    LCDCVCTL: 0x1008
    LCDCPCTL0: 0xFFD0
    LCDCPCTL1: 0xF83F
    LCDCPCTL2: 0x00F8
    LCDCCPCTL: 0x8000
  first: "1"
  texts:
    "012345": "3:DB 5:60 6:20 7:B7 9:FC 10:28 14:67 18:F3"
    "6789AB": "3:FF 5:E4 7:F1 8:50 9:BF 14:EF 18:F7"
    "CDEFGH": "3:9F 5:F0 6:50 7:6F 9:9C 14:BD 18:8F"
    "IJKLMN": "3:0E 4:22 5:78 7:6C 8:82 9:90 10:50 14:6C 15:A0 18:1C"
    "OPQRST": "3:FC 4:02 5:CF 7:80 8:50 9:FC 14:B7 18:CF 19:02"
    "UVWXYZ": "3:6C 4:0A 5:0C 6:28 7:90 8:28 9:7C 15:B0 19:AA"
    "888888": "3:FF 5:FF 7:FF 9:FF 14:FF 18:FF"
    "XXXXXX": "4:AA 6:AA 8:AA 10:AA 15:AA 19:AA"
    "BBBBBB": "3:F1 4:50 5:F1 6:50 7:F1 8:50 9:F1 10:50 14:F1 15:50 18:F1 19:50"
  symbols: >
    exclamation=2:01 record=2:02 heart=2:04 timer=2:08 3dp=4:01 antenna=4:04 2dp=6:01 2col=6:04 rx=8:01
    tx=8:04 1dp=10:01 minus=10:04 battery_tip=13:10 bar2=13:20 bar4=13:40 bar6=13:80 5dp=15:01 degree=15:04
    battery_brackets=17:10 bar1=17:20 bar3=17:40 bar5=17:80 4dp=19:01 4col=19:04

ti-f4270-sblcda4:  # TI's code examples
  registers:
    LCDACTL: 0x7D
    LCDAPCTL0: 0x0F
    LCDAPCTL1: 0x00
    LCDAVCTL0: 0x08
    LCDAVCTL1: 0x10
    P5SEL: 0x1C
  first: "7"
  texts:
    "0123456": "0:D7 1:D3 2:63 3:F2 4:B6 5:60 6:F5"
    "789": "4:F3 5:F7 6:70"
    "8888888": "0:F7 1:F7 2:F7 3:F7 4:F7 5:F7 6:F7"
    "2222222": "0:B6 1:B6 2:B6 3:B6 4:B6 5:B6 6:B6"
    "4444444": "0:63 1:63 2:63 3:63 4:63 5:63 6:63"

ti-f449-vi302-static:  # TI's code examples
  registers:
    LCDCTL: 0x65
    BTCTL: 0x18
    P5SEL: 0x00
  first: "3"
  texts:
    "012": "0:11 1:10 2:01 3:01 4:10 5:01 8:11 9:11 10:11"
    "345": "0:01 1:11 2:10 3:01 4:10 5:01 6:10 7:01 8:11 9:11 11:01"
    "678": "0:11 1:11 2:11 3:01 4:11 5:01 8:01 9:11 10:11 11:01"
    "9": "8:11 9:11 10:10 11:01"
    "888": "0:11 1:11 2:11 3:01 4:11 5:11 6:11 7:01 8:11 9:11 10:11 11:01"
    "222": "0:11 1:10 2:01 3:01 4:11 5:10 6:01 7:01 8:11 9:10 10:01 11:01"
    "444": "0:10 1:01 2:10 3:01 4:10 5:01 6:10 7:01 8:10 9:01 10:10 11:01"

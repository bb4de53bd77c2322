"""The examples, on the real instruction sets, against their own firmware and TI's worked examples."""

from support.firmware import c_char, run_on_cpu
from support.hardware import MODULES
from support.tool import ROOT, design, each, equal, example, lcdgen, load, write

RECORDED = load(ROOT / "tests/data/recorded.yaml")


def parse_bytes(text):
    return {
        int(offset): int(value, 16) for offset, value in (item.split(":") for item in text.replace(",", " ").split())
    }


def check_drawings(board, drawings):
    """Each drawing is a statement and the bytes that it lights. Gives the module and its state after lcd_init."""
    tree = design(board)
    module, size = MODULES[tree["device"]["controller"]], tree["memory"]["bytes"]
    lcdgen("gen", board, "-o", "lcd.h")
    statements = ["lcd_init()"] + [f"lcd_clear(); {statement}" for statement, _ in drawings]
    start, *states = run_on_cpu(module.cpu, statements, module.regions)
    for (statement, wanted), state in zip(drawings, states, strict=True):
        changes = zip(state.block(module.memory, size), start.block(module.memory, size))
        equal({offset: now ^ was for offset, (now, was) in enumerate(changes) if now != was}, wanted, statement)
    return module, start


def put_text(first, text):
    return "; ".join(f"lcd_putc(RUN_TIME(LCD_POS_{first} + {index}), {c_char(c)})" for index, c in enumerate(text))


@each(RECORDED)
def test_board(name):
    recorded = RECORDED[name]
    drawings = [(put_text(recorded["first"], text), parse_bytes(lit)) for text, lit in recorded["texts"].items()]
    for symbol, lit in (item.split("=") for item in recorded.get("symbols", "").split()):
        drawings.append((f"lcd_set(RUN_TIME(LCD_SYM_{symbol.upper()}), true)", parse_bytes(lit)))
    module, start = check_drawings(example(name), drawings)
    for register, value in recorded["registers"].items():
        equal(hex(start.read(*module.registers[register])), hex(int(value, 16)), register)


# SLAU056's figures, for 0, 1, 2, 4, 7 and 8: the example, the position, its first byte, and the bytes.
WORKED = [
    ("slau056-static", 1, 0, "11111100 10010000 11100101 10011001 11010000 11111101"),
    ("slau056-static", 4, 12, "11111100 10010000 11100101 10011001 11010000 11111101"),
    ("slau056-2mux", 1, 0, "2313 2002 2231 2122 2202 2333"),
    ("slau056-2mux", 8, 14, "2313 2002 2231 2122 2202 2333"),
    ("slau056-3mux", 1, 0, "5306 0006 7104 2206 4006 7306"),
    ("slau056-3mux", 2, 1, "3065 0060 1047 2062 0064 3067"),
    ("slau056-3mux", 10, 13, "3065 0060 1047 2062 0064 3067"),
    ("slau056-4mux", 1, 0, "EB 60 C7 6C E0 EF"),
    ("slau056-4mux", 15, 14, "EB 60 C7 6C E0 EF"),
    ("msp-exp430fg4618", 1, 2, "5F 06 6B 36 07 7F"),
]


def lit_bytes(first, text):
    return {first + index: value for index, value in enumerate(bytes.fromhex(text)) if value}


@each(WORKED)
def test_worked_example(name, position, first, glyphs):
    drawings = []
    for digit, text in zip("012478", glyphs.split()):
        drawings.append((f"lcd_put_digit(RUN_TIME(LCD_POS_{position}), {digit})", lit_bytes(first, text)))
        by_hand = (
            f"LCD_MEM_{position} = LCD_DIGIT_{position}[{digit}]"
            if len(text) == 2
            else (
                f"for (unsigned i = 0; i < LCD_BYTES_{position}; i++) "
                f"LCD_MEM_{position}(i) = LCD_DIGIT_{position}[{digit}][i]"
            )
        )
        drawings.append((by_hand, lit_bytes(first, text)))
    check_drawings(example(name), drawings)


def test_two_3mux_digits_share_a_byte():
    check_drawings(
        example("slau056-3mux"),
        [(put_text(1, "01"), lit_bytes(0, "530660")), (put_text(1, "88"), lit_bytes(0, "733667"))],
    )


def test_tables_and_words_by_hand():
    check_drawings(
        example("msp-exp430fr4133"),
        [
            ("LCD_MEM_1 = lcd_digit[0]", lit_bytes(4, "FC28")),
            ("LCD_MEM_6 = lcd_alpha['K' - 'A']", lit_bytes(18, "0E22")),
        ],
    )
    check_drawings(
        example("msp-exp430fg4618"),
        [("LCD_MEM_1 = lcd_digit[2]", lit_bytes(2, "6B")), ("lcd_putc(LCD_POS_8, '1')", lit_bytes(12, "08"))],
    )


def test_lp_mspm0l2117():
    """TI's example for the other MSPM0 family, which wires the same glass differently."""
    board = load(example("lp-mspm0l2228"))
    board.update(
        mcu="MSPM0L2117",
        package="PM",
        wiring={
            "x21-x24": "L36-L38, L18",
            "1-4": "L26-L29",
            "5-6, x7-x8": "L30-L32, L45",
            "x9-x12": "L47-L48, L19-L20",
            "x13-x16": "L23, L39-L41",
            "x17-x20": "L24, L42-L44",
            "c0-c3": "L33-L34, L7, L35",
        },
    )
    module, start = check_drawings(
        write("board.yaml", board),
        [
            (
                put_text(1, "012345"),
                parse_bytes("9:0A 10:0E 11:40 12:05 14:A0 15:A3 18:97 19:28 20:E0 21:1A 22:C0 23:10 24:0A"),
            ),
            (
                put_text(1, "UVWXYZ"),
                parse_bytes("9:9A 11:50 12:01 13:16 14:08 15:16 16:01 18:07 19:20 20:E0 21:89 22:A0 24:05"),
            ),
        ],
    )
    wanted = {
        "LCDCTL0": 0x181D,
        "LCDPCTL0": 0x80,
        "LCDPCTL1": 0xFD9C,
        "LCDPCTL2": 0xBFFF,
        "LCDPCTL3": 1,
        "LCDCSSEL0": 0x80,
        "LCDCSSEL2": 0xE,
        "LCDM3": 0x40,
        "LCDM16": 0x10,
        "LCDM17": 0x82,
    }
    equal({name: start.read(*module.registers[name]) for name in wanted}, wanted)

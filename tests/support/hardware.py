"""The modules' addresses and layouts, from TI's documents and independent of the generator."""

from dataclasses import dataclass

from support.cpus import M0, MSP430, Cpu


@dataclass
class Module:
    cpu: Cpu
    memory: int
    control: int
    registers: dict
    regions: list
    second: int = 0
    holds_commons: bool = False

    def register(self, suffix):
        return next(address for name, (address, _) in self.registers.items() if name.endswith(suffix))


def numbered(name, address, count, size):
    return {f"{name}{index}": (address + index * size, size) for index in range(count)}


def b_or_c(prefix):
    names = {"CTL0": 0, "CTL1": 2, "BLKCTL": 4, "MEMCTL": 6, "VCTL": 8, "CPCTL": 0x12}
    registers = {prefix + name: (0xA00 + offset, 2) for name, offset in names.items()}
    registers.update(numbered(prefix + "PCTL", 0xA0A, 3, 2), P5SEL=(0x24A, 1), P6SEL0=(0x24B, 1), P6SEL1=(0x24D, 1))
    return Module(MSP430, 0xA20, 0xA00, registers, [(0xA00, 0x58), (0x24A, 4)], 0xA40)


MODULES = {
    "LCD": Module(
        MSP430,
        0x91,
        0x90,
        {"LCDCTL": (0x90, 1), "BTCTL": (0x40, 1), "P5SEL": (0x33, 1)},
        [(0x90, 0x20), (0x33, 1), (0x40, 1)],
    ),
    "LCD_A": Module(
        MSP430,
        0x91,
        0x90,
        {
            "LCDACTL": (0x90, 1),
            "P5SEL": (0x33, 1),
            **numbered("LCDAPCTL", 0xAC, 2, 1),
            **numbered("LCDAVCTL", 0xAE, 2, 1),
        },
        [(0x90, 0x20), (0x33, 1)],
    ),
    "LCD_B": b_or_c("LCDB"),
    "LCD_C": b_or_c("LCDC"),
    "LCD_E": Module(
        MSP430,
        0x620,
        0x600,
        {
            "LCDCTL0": (0x600, 2),
            "LCDCTL1": (0x602, 2),
            "LCDBLKCTL": (0x604, 2),
            "LCDMEMCTL": (0x606, 2),
            "LCDVCTL": (0x608, 2),
            "SYSCFG2": (0x164, 2),
            **numbered("LCDPCTL", 0x60A, 3, 2),
            **numbered("LCDCSSEL", 0x614, 3, 2),
            **numbered("LCDM", 0x620, 40, 1),
            **numbered("LCDBM", 0x640, 20, 1),
        },
        [(0x600, 0x54), (0x164, 2)],
        0x640,
        True,
    ),
    "MSPM0": Module(
        M0,
        0x40071140,
        0x40071100,
        {
            "LCDCTL0": (0x40071100, 4),
            "LCDBLKCTL": (0x40071108, 4),
            "LCDMEMCTL": (0x4007110C, 4),
            "LCDVCTL": (0x40071110, 4),
            "LCDVREFCFG": (0x40071DFC, 4),
            "IMASK": (0x40071028, 4),
            **numbered("LCDPCTL", 0x40071114, 4, 4),
            **numbered("LCDCSSEL", 0x40071128, 4, 4),
            **numbered("LCDM", 0x40071140, 64, 1),
            **numbered("LCDBM", 0x40071180, 32, 1),
        },
        [(0x40071100, 0xA0), (0x40071DFC, 4), (0x40071028, 4)],
        0x40071180,
        True,
    ),
}

# A part of each module: its name, highest mux, plain lines, and bytes of memory at up to 4-mux and above.
PARTS = {
    "LCD": ("MSP430F449", 4, 40, 20, 0),
    "LCD_A": ("MSP430F4794", 4, 40, 20, 0),
    "LCD_B": ("MSP430F6638", 4, 40, 24, 0),
    "LCD_C": ("MSP430FR6989", 8, 40, 22, 43),
    "LCD_E": ("MSP430FR4133", 8, 40, 20, 40),
    "MSPM0": ("MSPM0L2228", 8, 59, 32, 64),
}

# (off, on) as fractions of VLCD, by bias and mux, from SLAU056, SLAA654 and SLAAEO3's formula.
CONTRAST = {
    "static": {1: (0, 1)},
    "1/2": {2: (0.354, 0.791), 3: (0.408, 0.707), 4: (0.433, 0.661)},
    "1/3": {
        2: (0.333, 0.745),
        3: (0.333, 0.638),
        4: (0.333, 0.577),
        5: (0.333, 0.537),
        6: (0.333, 0.509),
        7: (0.333, 0.488),
        8: (0.333, 0.471),
    },
    "1/4": {5: (0.316, 0.500), 6: (0.306, 0.468), 7: (0.299, 0.443), 8: (0.293, 0.424)},
}


def locate(mux, line, com):
    return (line // 2, line % 2 * 4 + com) if mux <= 4 else (line, com)


def encode(mux, size, pairs):
    """Memory with these (line, COM) pairs set, a bit at a time."""
    memory = bytearray(size)
    for line, com in pairs:
        offset, bit = locate(mux, line, com)
        memory[offset] |= 1 << bit
    return bytes(memory)

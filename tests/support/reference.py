"""A naive driver that works on names, one electrode at a time, as the manual describes the real one."""

import ctypes

from support.random_board import STROKES
from support.tool import ROOT

MARKS = {".": "dp", ":": "col", "'": "apos"}


def snprintf(pattern, width, value):
    buffer = ctypes.create_string_buffer(64)
    ctypes.CDLL(None).snprintf(buffer, 64, pattern.encode(), width, ctypes.c_ulonglong(value))
    return buffer.value.decode()


def read_font(kind):
    font = read_font("14seg") if kind == "16seg" else {}
    for line in (ROOT / f"data/font-{kind}.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("'"):
            font[line[1]] = line[3:].split()
    return font


FONTS = {kind: read_font(kind) for kind in STROKES}


class Reference:
    def __init__(self, board):
        self.board = board
        self.positions = [position for row in board.rows for position in row.positions]
        self.lit = set()

    def electrodes(self, name):
        members = self.board.groups.get(name, [name])
        return {pair for pair, cell in self.board.cells.items() if cell and set(cell) & set(members)}

    def taps(self, position):
        """Each electrode of the position, with the strokes on it."""
        names = {f"{position.name}.{stroke}": stroke for stroke in STROKES[position.type] + position.extra}
        found = {pair: {names[name] for name in cell or [] if name in names} for pair, cell in self.board.cells.items()}
        return {pair: strokes for pair, strokes in found.items() if strokes}

    def in_font(self, character):
        if self.board.chars is None:
            return " " <= character <= "~" or character == "°"
        return any(item[0] <= character <= item[-1] for item in self.board.chars)

    def shape(self, position, character):
        names = self.board.glyphs.get(position.name, {}).get(character) or FONTS[position.type].get(character, [])
        known = STROKES[position.type] + position.extra
        strokes = {part for name in names for part in ([name] if name in known else [name + "1", name + "2"])}
        touched = [tap for tap in self.taps(position).values() if tap & strokes]
        return strokes if set().union(*touched) == strokes else set()

    def glyph(self, position, character):
        return self.shape(position, character) if self.in_font(character) else set()

    def switch(self, pairs, on):
        self.lit = self.lit | set(pairs) if on else self.lit - set(pairs)

    def put_strokes(self, position, strokes):
        for pair, own in self.taps(position).items():
            self.switch([pair], bool(own & strokes))

    def putc(self, index, character):
        if index < len(self.positions):
            self.put_strokes(self.positions[index], self.glyph(self.positions[index], character))

    def bar(self, name, level):
        for step, symbol in enumerate(self.board.bars[name]):
            self.switch(self.electrodes(symbol), step < level)

    def mark(self, row, gap, kind):
        owner = gap - (not row.before)
        return self.electrodes(f"{row.positions[owner].name}.{kind}") if 0 <= owner < len(row.positions) else set()

    def show(self, row, shapes, marks):
        for gap in range(len(row.positions) + 1):
            for kind in MARKS.values():
                self.switch(self.mark(row, gap, kind), False)
        self.switch(self.electrodes(row.minus), False)
        for position, strokes in zip(row.positions, shapes, strict=True):
            self.put_strokes(position, strokes)
        self.switch(marks, True)

    def print(self, row, text, indent=0):
        shapes, marks, rest = [], set(), list(text)
        for gap in range(len(row.positions) + 1):
            here = set()
            while gap >= indent and rest and rest[0] in MARKS and self.mark(row, gap, MARKS[rest[0]]) - here:
                here |= self.mark(row, gap, MARKS[rest.pop(0)])
            marks |= here
            if gap < len(row.positions):
                shapes.append(self.glyph(row.positions[gap], rest.pop(0)) if rest and gap >= indent else set())
        self.show(row, shapes, marks)
        return not rest

    def lay_out_number(self, row, digits, significant, decimals, negative):
        """The shapes and marks, or None if the number does not fit."""
        width = len(row.positions)
        signed_by_stroke = negative and row.minus == "sign"
        text = "-" * (negative and not row.minus) + digits
        marks = self.mark(row, width - decimals, "dp") if decimals else set()
        if len(text) > width or (decimals and not marks):
            return None
        shapes = []
        for index, (position, character) in enumerate(zip(row.positions, text.rjust(width))):
            shapes.append(self.shape(position, "-") if character == "-" else self.glyph(position, character))
            is_spare_zero = index == width - len(digits) and width - index > max(significant, decimals)
            if character != " " and not shapes[-1] and not (is_spare_zero and self.glyph(position, "1")):
                return None
        if signed_by_stroke and len(digits) == width:
            drawable = [digit for digit in "0123456789" if self.glyph(row.positions[0], digit)]
            if drawable != ["1"]:
                return None
        return shapes, marks | (self.electrodes(row.minus) if negative else set())

    def print_number(self, row, value, decimals, width, pattern):
        digits = snprintf(pattern, max(width, decimals + 1), abs(value))
        laid_out = self.lay_out_number(row, digits, len(snprintf(pattern, 0, abs(value))), decimals, value < 0)
        self.show(row, *(laid_out or ([self.shape(position, "-") for position in row.positions], set())))
        return bool(laid_out)

"""Comparisons with material that is not part of the project. Each function gives (name, test, arguments)."""

import csv
import json

from support.cpus import command
from support.firmware import c_char
from support.tool import SANITIZED, design, equal, example, lcdgen, load, write
from test_recorded import check_drawings


def render_spec_case(case):
    files = [
        write("template", case["template"]),
        write("data", json.dumps(case["data"])),
        write("partials", json.dumps(case.get("partials", {}))),
    ]
    command("sh", "-c", '"$@" > output', "sh", SANITIZED / "render", *files)
    equal(open("output", newline="").read(), case["expected"])


def mustache_spec(folder):
    for path in sorted(folder.glob("*.json")):
        for case in json.loads(path.read_text())["tests"]:
            yield f"{path.stem}: {case['name']}", render_spec_case, (case,)


def replay_vectors(name, recording):
    """Glyphs of other firmware than the example follows are left out, and marks that are drawn as part of a letter."""
    marks = [
        (item["offset"], 1 << item["bit"]) for item in design(example(name))["segments"] if item["name"].endswith("dp")
    ]
    drawings = []
    for vector in recording["vectors"]:
        lit = {int(offset): int(value, 16) for offset, value in vector["memory"].items()}
        if "char" in vector and not vector.get("variant"):
            for offset, bit in marks:
                lit[offset] = lit.get(offset, 0) & ~bit
            statement = f"lcd_putc(RUN_TIME(LCD_POS_{vector['position']}), {c_char(vector['char'])})"
        elif "char" not in vector:
            statement = "; ".join(
                "lcd_putc(LCD_POS_8, '1')" if "+" in symbol else f"lcd_set(RUN_TIME(LCD_SYM_{symbol.upper()}), true)"
                for symbol in vector.get("symbols") or [vector["symbol"]]
            )
        else:
            continue
        drawings.append((statement, {offset: value for offset, value in lit.items() if value}))
    for start in range(0, len(drawings), 150):
        check_drawings(example(name), drawings[start : start + 150])
    print(f"{name}: {len(drawings)} of {len(recording['vectors'])} vectors", flush=True)


def recorded_boards(folder):
    for path in sorted(folder.glob("*.json")):
        yield path.stem, replay_vectors, (path.stem, json.loads(path.read_text()))


def compare_package(device, package, rows):
    """Wires a static glass to every line that it can, and compares where each comes out."""
    lines = {
        row.get("lcd_line") or row["line"][1:]: row
        for row in rows
        if "lcd_line" in row or row["line"][1:].isdigit() and row["line"][0] != "R"
    }
    for line, row in lines.items():
        common = (
            "COM0"
            if "COM0" in {other.get("line") for other in rows}
            else "L" + next(other for other in lines if lines[other]["package_pin"] != row["package_pin"])
        )
        board = {
            "mcu": device,
            "package": package,
            "glass": {"mux": 1, "pins": {"1": "x", "2": "COM0"}},
            "wiring": {"1": f"S{line}", "2": common},
            "drive": {"supply": "pump"} if "FR41" in device else {},
            "allow": ["debug-pin"],
        }
        found = design(write("board.yaml", board))["segments"][0]
        equal((found["port"] or "", found["package_pin"]), (row["port_pin"], row["package_pin"]), f"line {line}")


def compare_device(row):
    board = {**load(example("ti-f4270-sblcda4")), "mcu": row["device"], "drive": {}}
    if row["module"] == "none":
        equal(lcdgen("check", write("board.yaml", board), status=1).checks, {"no-lcd-module"})
        return
    tree = design(write("board.yaml", lcdgen("new", "--mcu", row["device"]).stdout))
    equal(
        (
            tree["device"]["controller"],
            tree["memory"]["address"],
            tree["memory"]["bytes"],
            tree["memory"]["second_address"] or "",
        ),
        (row["module"], row["mem_addr"], int(row["mem_bytes_mux1_4"]), row["blink_addr"]),
    )


def pin_tables(folder):
    for row in csv.DictReader(open(folder / "msp430-devices.csv")):
        yield row["device"], compare_device, (row,)
    packages = {}
    for name in ("msp430-pins.csv", "mspm0-pins.csv"):
        for row in csv.DictReader(open(folder / name)):
            packages.setdefault((row["devices"].split()[-1], row["package"]), []).append(row)
    for (device, package), rows in packages.items():
        yield f"{device} {package}", compare_package, (device, package, rows)

"""The cmocka tests, and the fuzz targets on the inputs that are kept for them."""

import re
import subprocess

from support.cpus import command
from support.tool import ROOT, SANITIZED, each, equal

UNIT_TESTS = [
    name
    for path in sorted((ROOT / "tests/unit").glob("*.c"))
    for name in re.findall(r"^TEST\((\w+)\)", path.read_text(), re.M)
]


@each(UNIT_TESTS)
def test_unit(name):
    result = subprocess.run([SANITIZED / "unit-tests", name], capture_output=True, text=True)
    equal(
        (result.returncode, re.findall(r"\[ +OK \] (\w+)", result.stdout)), (0, [name]), result.stdout + result.stderr
    )


@each(sorted(str(path.relative_to(ROOT / "tests/fuzz/inputs")) for path in (ROOT / "tests/fuzz/inputs").glob("*/*")))
def test_fuzz_input(name):
    command(SANITIZED / f"replay-{name.split('/')[0]}", ROOT / "tests/fuzz/inputs" / name)

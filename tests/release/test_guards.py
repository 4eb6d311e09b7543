"""Each guard fails for a break of every kind that it is there for, and passes for an addition."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import api
import guard
import offered
from promise import Json

HERE = Path(__file__).resolve().parent
PLOG = HERE.parent.parent / "target/debug/plog"

LIBRARY = """
mod inner { pub fn moved(text: &str) -> usize { text.len() } }
pub use inner::moved;
pub const LIMIT: u32 = 1;
#[derive(Clone, Debug)]
pub struct Open { pub row: u32, }
pub struct Closed<'a> { pub name: &'a str, hidden: u8, }
impl<'a> Closed<'a> {
    pub fn first(&self, other: &str) -> &str { "" }
    pub const fn size(&self) -> u8 { 0 }
}
impl std::ops::Neg for Open { type Output = i8; fn neg(self) -> Self::Output { 0 } }
pub enum Shape { Unit, Pair(u8, u8), }
#[non_exhaustive]
pub enum Growing { One, }
#[doc(hidden)]
pub fn unoffered() {}
"""

# A program that answers as plog does, but for one replacement in its output. The server's
# messages state their length, so a replacement in them keeps it.
ALTERED = """#!{python}
import os, subprocess, sys
child = subprocess.Popen([{plog!r}, *sys.argv[1:]], stdout=subprocess.PIPE)
while data := os.read(child.stdout.fileno(), 1 << 20):
    os.write(1, data.replace({old!r}, {new!r}))
sys.exit(child.wait() + {shift})
"""


class RustItems(unittest.TestCase):
    def test_only_breaks_fail_to_compile(self) -> None:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

        def run(tool: str | Path, *args: str) -> int:
            command = [tool, "--edition=2024", "--crate-type=lib", "-Awarnings", *args]
            return subprocess.run(command, cwd=folder, capture_output=True, check=False).returncode

        (folder / "toy.rs").write_text(LIBRARY)
        self.assertEqual(run(HERE / "rustdoc-json", "toy.rs"), 0)
        crate = json.loads((folder / "doc/toy.json").read_text())
        (folder / "user.rs").write_text(api.module([crate]))
        for old, new, compiles in (
            ("pub use", "pub fn added() {} pub use", True),
            ("hidden: u8,", "hidden: u8, pub more: u8,", True),
            ("One,", "One, Two,", True),
            ("pub fn unoffered() {}", "pub fn other() {}", True),
            ("pub use inner::moved;", "", False),
            ("text: &str)", "text: &str, more: u8)", False),
            ("LIMIT: u32", "LIMIT: u64", False),
            ("row: u32,", "row: u64,", False),
            ("row: u32,", "row: u32, pub more: u8,", False),
            ("pub name", "name", False),
            ("hidden: u8,", "hidden: std::rc::Rc<u8>,", False),
            ("Clone, ", "", False),
            ("Output = i8", "Output = i16", False),
            ("first(&self, other: &str) -> &str", "first<'b>(&self, o: &'b str) -> &'b str", False),
            ("const fn", "fn", False),
            ("Unit,", "Unit, Added,", False),
            ("Pair(u8, u8)", "Pair(u8, i8)", False),
            ("One,", "Two,", False),
        ):
            with self.subTest(old=old, new=new):
                (folder / "toy.rs").write_text(LIBRARY.replace(old, new))
                self.assertEqual(run("rustc", "--emit=metadata", "toy.rs"), 0)
                status = run("rustc", "--emit=metadata", "--extern=toy=libtoy.rmeta", "user.rs")
                self.assertEqual(status == 0, compiles)


class NewItems(unittest.TestCase):
    def names(self, library: str) -> set[str]:
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (folder / "toy.rs").write_text(library)
        command = [str(HERE / "rustdoc-json"), "--edition=2024", "--crate-type=lib", "toy.rs"]
        subprocess.run(command, cwd=folder, check=True)
        return offered.Offered([json.loads((folder / "doc/toy.json").read_text())]).names()

    def test_only_what_is_newly_offered_is_a_fault(self) -> None:
        released = self.names(LIBRARY)
        hidden = "#[doc(hidden)] pub mod parts { pub struct Part { pub size: u8 } }"
        for old, new, faults in (
            ("pub use", "pub fn added() {} pub use", {"toy::added"}),
            ("mod inner", "pub mod inner", {"toy::inner::moved"}),
            ("pub const fn", "pub fn more() {} pub const fn", {"toy::Closed::more"}),
            ("hidden: u8,", "hidden: u8, pub more: u8,", {"toy::Closed::more"}),
            ("One,", "One, Two,", {"toy::Growing::Two"}),
            ("Clone, ", "Clone, Default, ", {"toy::Open::<std::default::Default>"}),
            (
                "pub use",
                f"{hidden} pub use parts::Part; pub use",
                {"toy::Part", "toy::Part::size"},
            ),
            ("pub use", "pub(crate) fn added() {} pub use", set()),
            ("pub use", "#[doc(hidden)] pub fn added() {} pub use", set()),
            ("pub use", "pub mod internal { pub fn added() {} } pub use", set()),
            ("pub use", "#[doc(hidden)] pub use inner::moved as added; pub use", set()),
            ("pub const fn", "#[doc(hidden)] pub fn more() {} pub const fn", set()),
            ("One,", "One, #[doc(hidden)] Two,", set()),
            ("pub use", "#[doc(hidden)] impl Open { pub fn more() {} } pub use", set()),
            (
                "pub use",
                hidden + "impl From<parts::Part> for Open { fn from(_: parts::Part) -> Self "
                "{ loop {} } } pub use",
                set(),
            ),
        ):
            with self.subTest(new=new):
                names = self.names(LIBRARY.replace(old, new, 1))
                self.assertEqual(set(offered.unplanned(names, released, [])), faults)
                self.assertEqual(offered.unplanned(names, released, sorted(faults)[:1]), [])

    def test_an_addition_covers_only_its_own_members(self) -> None:
        names = {"toy::Part", "toy::Part::size", "toy::Partner"}
        self.assertEqual(offered.unplanned(names, set(), ["toy::Part"]), ["toy::Partner"])


class RecordedCalls(unittest.TestCase):
    def test_only_breaks_are_faults(self) -> None:
        program = Path(self.enterContext(tempfile.TemporaryDirectory())) / "plog"
        lines = (HERE / "v0_1_0/calls.jsonl").read_text().splitlines()

        def entry(*words: str) -> Json:
            return json.loads(next(line for line in lines if all(it in line for it in words)))

        check, sarif = entry('"findings"', '"wrong-sign"'), entry('"read": "sarif"')
        usage, fmt = entry('["check", "-h"]'), entry('["fmt", "-"]', "(2]4) - (1]5)")
        server = entry('"capabilities", []')
        for recorded, old, new, shift, holds in (
            (check, b'"code":', b'"added":1,"code":', 0, True),
            (check, b'"message":"', b'"message":"reworded: ', 0, True),
            (usage, b"      --diff", b"      --added  New\n      --diff", 0, True),
            (check, b"", b"", 1, False),
            (check, b'"end_line":', b'"last_line":', 0, False),
            (check, b'"column":', b'"column":1', 0, False),
            (check, b"wrong-sign", b"illegal-move", 0, False),
            (check, b'"message":', b'"message":null,"prose":', 0, False),
            (check, b"[{", b"{", 0, False),
            (sarif, b"ruleId", b"rule", 0, False),
            (usage, b"--diff", b"--patch", 0, False),
            (fmt, b") - (", b")-(", 0, False),
            (server, b"", b"", 0, True),
            (server, b"hoverProvider", b"hoverProvides", 0, False),
            (server, b"wrong-sign", b"wrong-mark", 0, False),
        ):
            with self.subTest(old=old, new=new, shift=shift):
                fields = {"old": old, "new": new, "shift": shift}
                program.write_text(ALTERED.format(python=sys.executable, plog=str(PLOG), **fields))
                program.chmod(0o755)
                faults = guard.faults(program, recorded)
                self.assertEqual(not faults, holds, faults)

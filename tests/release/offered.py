"""Finds the Rust items that the crates offer, and fails if one was not offered on purpose.

An item is offered if a public path leads to it that passes nothing hidden. Whatever is offered at a
release has to stay, so a new item must be named in `additions.txt`.

usage: offered.py list CRATE.json… > items.txt
       offered.py check CRATE.json…
"""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from promise import Json
from signatures import Unnameable, Writer

HERE = Path(__file__).resolve().parent

# The compiler's own markers, which no caller on stable Rust names or is likely to need.
UNPROMISED_TRAITS = {"StructuralPartialEq", "TrivialClone", "Freeze", "UnsafeUnpin", "Drop"}


def is_hidden(item: Json) -> bool:
    return "doc(hidden)" in str(item["attrs"]) or item["name"] == "internal"


def strip_hidden_members(crate: Json) -> None:
    """Takes the hidden fields, variants, methods and impls out of each type, as rustdoc would."""

    def is_shown(member: int | None) -> bool:
        item = crate["index"].get(str(member))
        return item is not None and not is_hidden(item)

    for item in crate["index"].values():
        ((kind, inner),) = item["inner"].items()
        if kind not in ("struct", "enum", "variant", "impl"):
            continue
        shape = inner["kind"] if isinstance(inner.get("kind"), dict) else {}
        if "tuple" in shape:
            shape["tuple"] = [field if is_shown(field) else None for field in shape["tuple"]]
        for owner in (inner, shape.get("plain", {}), shape.get("struct", {})):
            for key in owner.keys() & {"fields", "variants", "impls", "items"}:
                if not all(map(is_shown, owner[key])):
                    owner[key] = list(filter(is_shown, owner[key]))
                    owner[f"has_stripped_{key}"] = True


def definition(crate: Json, item_id: int | str) -> str:
    return "::".join(crate["paths"][str(item_id)]["path"])


def exports(crate: Json, module: Json, prefix: str) -> Iterator[tuple[str, str]]:
    """Each offered path under a module, with the definition that it leads to."""
    for member in module["inner"]["module"]["items"]:
        item = crate["index"][str(member)]
        if is_hidden(item) or "impl" in item["inner"]:
            continue
        use = item["inner"].get("use")
        name, target = (use["name"], use["id"]) if use else (item["name"], member)
        named = crate["index"].get(str(target), {"inner": {}})
        if "module" in named["inner"]:
            inner_prefix = prefix if use and use["is_glob"] else f"{prefix}::{name}"
            yield from exports(crate, named, inner_prefix)
        else:
            yield f"{prefix}::{name}", definition(crate, target)


class Offered:
    """What some crates offer. An item is known by the path of its definition, which may be private."""

    def __init__(self, crates: list[Json]) -> None:
        self.crates = {definition(crate, crate["root"]): crate for crate in crates}
        self.items: dict[str, Json] = {}
        for crate in crates:
            strip_hidden_members(crate)
            for item_id, item in crate["index"].items():
                if item_id in crate["paths"] and "module" not in item["inner"]:
                    self.items[definition(crate, item_id)] = item
        # Each offered path, with the definition that it leads to.
        self.paths: list[tuple[str, str]] = []
        for name, crate in self.crates.items():
            self.paths += sorted(exports(crate, crate["index"][str(crate["root"])], name))
        # The path by which a definition is named: one of its own crate, if that offers any.
        self.first: dict[str, str] = {}
        own = [pair for pair in self.paths if pair[0].split("::")[0] == pair[1].split("::")[0]]
        for path, defined in own + self.paths:
            if defined not in self.crates:
                self.first.setdefault(defined, path)

    def crate_of(self, defined: str) -> Json:
        return self.crates[defined.split("::")[0]]

    def writer(self, crate: Json) -> Writer:
        return Writer(crate["paths"], self.first, frozenset(self.crates))

    def names(self) -> set[str]:
        """Each offered path, and under the first path of a type its members and traits."""
        names = {path for path, _ in self.paths}
        for defined, path in self.first.items():
            # What a library outside the workspace defines has no members of ours.
            if defined in self.items:
                members = self.members(self.crate_of(defined), self.items[defined])
                names.update(f"{path}::{member}" for member in members)
        return names

    def members(self, crate: Json, item: Json) -> Iterator[str]:
        def listed(ids: list[int | None]) -> list[Json]:
            return [crate["index"][str(member)] for member in ids if member is not None]

        ((kind, inner),) = item["inner"].items()
        if kind not in ("struct", "enum", "variant"):
            return
        for shape, fields in inner["kind"].items() if isinstance(inner.get("kind"), dict) else ():
            ids = fields if shape == "tuple" else fields["fields"]
            yield from (field["name"] for field in listed(ids))
        for variant in listed(inner.get("variants", [])):
            yield variant["name"]
            yield from (f"{variant['name']}::{field}" for field in self.members(crate, variant))
        for impl in (it["inner"]["impl"] for it in listed(inner.get("impls", []))):
            if not impl["trait"]:
                yield from (method["name"] for method in listed(impl["items"]))
            elif not (impl["blanket_impl"] or impl["is_synthetic"]):
                writer = self.writer(crate)
                trait = definition(crate, impl["trait"]["id"]).split("::")[-1]
                # An implementation that mentions a hidden type is of no use to a caller.
                with suppress(Unnameable):
                    writer.type(impl["for"])
                    if trait not in UNPROMISED_TRAITS:
                        yield f"<{writer.path(impl['trait'])}>"


def unplanned(names: set[str], released: set[str], additions: list[str]) -> list[str]:
    """The names that no release holds, and that are no addition nor the member of one."""
    planned = tuple(f"{path}::" for path in additions)
    return sorted(name for name in names - released if not f"{name}::".startswith(planned))


def check(names: set[str]) -> bool:
    released = {name for file in HERE.glob("*/items.txt") for name in file.read_text().splitlines()}
    lines = (HERE / "additions.txt").read_text().splitlines()
    faults = unplanned(names, released, [line for line in lines if line[:1] not in ("", "#")])
    for name in faults:
        print(f"{name} is public, and no release offered it")
    if faults:
        print("hide it as docs/compatibility.md says, or name it in tests/release/additions.txt")
    print(f"{len(names) - len(faults)} of {len(names)} public Rust items are offered on purpose")
    return bool(names) and not faults


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in ("list", "check"):
        sys.exit(__doc__)
    found = Offered([json.loads(Path(name).read_text()) for name in sorted(sys.argv[2:])]).names()
    if sys.argv[1] == "list":
        print(*sorted(found), sep="\n")
    else:
        sys.exit(not check(found))

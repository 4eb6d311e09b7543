"""Writes a Rust module that uses every public item of a release, as a caller could.

The module is never run. It compiles for as long as each path, signature, field, variant and trait
implementation is as it was. The items come from rustdoc's JSON, in the format of Rust 1.95.
Hidden items are left out.

usage: api.py CRATE.json… > api.rs
"""

import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from offered import UNPROMISED_TRAITS, Offered
from promise import Json
from signatures import Unnameable, Writer, angle

# These may gain variants, so a caller's `match` needs a last arm `_`.
GROWING = {"plog_syntax::ExprKind", "plog_analysis::Code"}

PROMISED_AUTO_TRAITS = {"Send", "Sync"}


class Uses:
    """Lines of Rust that use the items of one crate. `FN` stands for a function's name."""

    def __init__(self, crate: Json, writer: Writer) -> None:
        self.crate, self.writer = crate, writer
        self.seen_impls: set[int] = set()

    def get(self, item_id: int) -> Json:
        return self.crate["index"][str(item_id)]

    def item(self, path: str, item: Json) -> Iterator[str]:
        ((kind, it),) = item["inner"].items()
        match kind:
            case "function":
                yield self.function(path, it, self.writer)
            case "constant":
                yield f"const _: {self.writer.type(it['type'])} = {path};"
            case "static":
                yield f"fn FN() -> &'static {self.writer.type(it['type'])} {{ &{path} }}"
            case "type_alias":
                generics, _ = self.writer.generics(it["generics"])
                meant = self.writer.type(it["type"])
                yield f"fn FN{generics}(it: *const {path}{generics}) -> *const {meant} {{ it }}"
            case "struct" | "enum":
                yield from self.data(path, item)
                for impl in it["impls"]:
                    if impl not in self.seen_impls:
                        self.seen_impls.add(impl)
                        yield from self.impl(self.get(impl)["inner"]["impl"])
            case _:
                raise NotImplementedError(f"{path} is a {kind}")

    def function(self, path: str, function: Json, writer: Writer, *outer: Json) -> str:
        """A function with the released signature, which passes its arguments on."""
        inputs, output = function["sig"]["inputs"], function["sig"]["output"]
        receiver = inputs[0][1].get("borrowed_ref") if inputs and inputs[0][0] == "self" else None
        # What a method returns borrows from `self`. A free function has to say so.
        own = (receiver["lifetime"] or "'it") if receiver else "'_"
        borrowing = replace(writer, elided=own)
        try:
            types = [(writer if nth else borrowing).type(it) for nth, (_, it) in enumerate(inputs)]
            result = f" -> {borrowing.type(output)}" if output else ""
        except Unnameable:
            return f"fn FN() {{ let _ = {path}; }}"
        lifetimes = (own,) if own == "'it" else ()
        generics, clauses = writer.generics(*outer, function["generics"], lifetimes=lifetimes)
        names = [f"a{nth}" for nth in range(len(types))]
        parameters = ", ".join(f"{name}: {it}" for name, it in zip(names, types))
        const = "const " if function["header"]["is_const"] else ""
        body = f"{path}({', '.join(names)})"
        return f"{const}fn FN{generics}({parameters}){result}{clauses} {{ {body} }}"

    def data(self, path: str, item: Json) -> Iterator[str]:
        """Takes a value apart, and builds it again where a caller can."""
        ((kind, it),) = item["inner"].items()
        generics, clauses = self.writer.generics(it["generics"])
        whole = path + angle([parameter["name"] for parameter in it["generics"]["params"]])
        writer = replace(self.writer, self_type=whole)
        if kind == "struct":
            arms = [self.arm(path, item, writer)]
        else:
            variants = map(self.get, it["variants"])
            arms = [self.arm(f"{path}::{variant['name']}", variant, writer) for variant in variants]
            if path in GROWING or "non_exhaustive" in item["attrs"] or it["has_stripped_variants"]:
                arms.append("_ => {}")
        lines = "".join(f"\n    {arm}" for arm in arms)
        yield f"fn FN{generics}(it: {whole}){clauses} {{ match it {{{lines}\n}} }}"

    def arm(self, path: str, item: Json, writer: Writer) -> str:
        (it,) = item["inner"].values()
        if isinstance(it["kind"], str):
            return f"{path} => {{ let _ = {path}; }}"
        ((shape, fields),) = it["kind"].items()
        ids = fields if shape == "tuple" else fields["fields"]
        hidden = None in ids if shape == "tuple" else fields["has_stripped_fields"]
        is_open = hidden or "non_exhaustive" in item["attrs"]
        members, checks = [], []
        for nth, field in enumerate(self.get(it) for it in ids if it is not None):
            named = shape != "tuple" or is_open
            members.append(f"{field['name']}: f{nth}" if named else f"f{nth}")
            try:
                # No coercion turns one raw pointer to a sized type into another.
                written = writer.type(field["inner"]["struct_field"])
                checks.append(f"let _: *const {written} = &raw const f{nth}; ")
            except Unnameable:
                continue
        if is_open:
            return f"{path} {{ {', '.join([*members, '..'])} }} => {{ {''.join(checks)}}}"
        inside = ", ".join(members)
        literal = f"{path}({inside})" if shape == "tuple" else f"{path} {{ {inside} }}"
        return f"{literal} => {{ {''.join(checks)}let _ = {literal}; }}"

    def impl(self, impl: Json) -> Iterator[str]:
        if impl["blanket_impl"] or impl["is_negative"]:
            return
        members = [self.get(it) for it in impl["items"] if str(it) in self.crate["index"]]
        if impl["trait"]:
            yield from self.trait_impl(impl, members)
            return
        owner = self.writer.type(impl["for"])
        writer = replace(self.writer, self_type=owner)
        for member in members:
            path = f"<{owner}>::{member['name']}"
            if function := member["inner"].get("function"):
                yield self.function(path, function, writer, impl["generics"])
            else:
                yield f"const _: {writer.type(member['inner']['assoc_const']['type'])} = {path};"

    def trait_impl(self, impl: Json, members: list[Json]) -> Iterator[str]:
        name = self.crate["paths"][str(impl["trait"]["id"])]["path"][-1]
        if name in UNPROMISED_TRAITS or impl["is_synthetic"] and name not in PROMISED_AUTO_TRAITS:
            return
        writer = replace(self.writer, elided="'static")
        try:
            writer = replace(writer, self_type=writer.type(impl["for"]))
            associated = tuple(
                f"{it['name']} = {writer.type(it['inner']['assoc_type']['type'])}"
                for it in members
                if "assoc_type" in it["inner"]
            )
            bound = writer.path(impl["trait"], associated)
        except Unnameable:
            return
        generics, clauses = writer.generics(impl["generics"])
        if generics:
            yield f"fn FN{generics}(it: {writer.self_type}) -> impl {bound}{clauses} {{ it }}"
        else:
            # The compiler checks a clause that has no parameter in it.
            yield f"fn FN() where {writer.self_type}: {bound} {{}}"


def module(crates: list[Json]) -> str:
    offered = Offered(crates)
    uses = {name: Uses(crate, offered.writer(crate)) for name, crate in offered.crates.items()}
    lines = []
    for path, definition in offered.paths:
        lines.append(f"\n// {path}")
        if definition in offered.crates:
            # A whole crate is exported under this path.
            members = (it for it in offered.first.values() if it.startswith(f"{definition}::"))
            lines += (f"use {path}{it.removeprefix(definition)} as _;" for it in members)
            continue
        item, first = offered.items[definition], offered.first[definition]
        if path != first and item["inner"].keys() & {"struct", "enum"}:
            lines.append(f"fn FN(it: {path}) {{ let _: {first} = it; }}")
        else:
            lines += uses[definition.split("::")[0]].item(path, item)
    numbered = (line.replace("fn FN", f"fn use{nth}", 1) for nth, line in enumerate(lines))
    head = "//! Written by `tests/release/record`. If it does not compile, a promise is broken.\n"
    return head + "#![allow(warnings, clippy::all)]\n" + "\n".join(numbered)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print(module([json.loads(Path(name).read_text()) for name in sorted(sys.argv[1:])]))

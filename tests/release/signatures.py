"""Writes the types and generics of rustdoc's JSON as Rust, by the paths that a caller would use."""

from dataclasses import dataclass

from promise import Json

# Crates that are no dependency of the workspace, and the one that exports their types.
REACHED_THROUGH = {"url": "lsp_types"}


class Unnameable(Exception):
    """The type is public, but no public path leads to it."""


@dataclass(frozen=True)
class Writer:
    # One crate's table from ids to the paths of definitions.
    definitions: Json
    # From the path of a definition in the workspace to a public path.
    public: dict[str, str]
    workspace: frozenset[str]
    self_type: str = "Self"
    # What to write for a lifetime that is left out.
    elided: str = "'_"

    def name(self, item_id: int) -> str:
        path: list[str] = self.definitions[str(item_id)]["path"]
        if path[0] in self.workspace:
            if "::".join(path) not in self.public:
                raise Unnameable
            return self.public["::".join(path)]
        # Other crates define their types in private modules, and export them further up.
        if path[0] in ("core", "alloc", "std"):
            modules = path[1:3] if path[2] == "atomic" else path[1:2]
            return "::".join(["std", *modules, path[-1]])
        return f"{REACHED_THROUGH.get(path[0], path[0])}::{path[-1]}"

    def lifetime(self, name: str | None) -> str:
        return self.elided if name in (None, "'_") else str(name)

    def path(self, path: Json, more: tuple[str, ...] = ()) -> str:
        name, given = self.name(path["id"]), path["args"] or {}
        if call := given.get("parenthesized"):
            inner = Writer(self.definitions, self.public, self.workspace, self.self_type)
            output = f" -> {inner.type(call['output'])}" if call["output"] else ""
            return f"{name}({', '.join(map(inner.type, call['inputs']))}){output}"
        angled = given.get("angle_bracketed", {"args": [], "constraints": []})
        parts = [self.argument(it) for it in angled["args"]]
        parts += [
            f"{it['name']} = {self.type(it['binding']['equality']['type'])}"
            for it in angled["constraints"]
        ]
        return name + angle([*parts, *more])

    def argument(self, argument: Json) -> str:
        if "lifetime" in argument:
            return self.lifetime(argument["lifetime"])
        return self.type(argument["type"]) if "type" in argument else argument["const"]["expr"]

    def type(self, written: Json) -> str:
        ((kind, it),) = written.items()
        match kind:
            case "primitive":
                return "!" if it == "never" else str(it)
            case "generic":
                return self.self_type if it == "Self" else str(it)
            case "resolved_path":
                return self.path(it)
            case "tuple":
                return "(" + ", ".join(map(self.type, it)) + ("," if len(it) == 1 else "") + ")"
            case "slice":
                return f"[{self.type(it)}]"
            case "array":
                return f"[{self.type(it['type'])}; {it['len']}]"
            case "borrowed_ref":
                lifetime = f"{self.lifetime(it['lifetime'])} ".replace("'_ ", "")
                target = self.type(it["type"])
                target = f"({target})" if " + " in target else target
                return f"&{lifetime}{'mut ' if it['is_mutable'] else ''}{target}"
            case "impl_trait":
                return f"impl {self.bounds(it)}"
            case "dyn_trait":
                bounds = [self.path(bound["trait"]) for bound in it["traits"]]
                return "dyn " + " + ".join(bounds + ([it["lifetime"]] if it["lifetime"] else []))
            case "qualified_path":
                return f"<{self.type(it['self_type'])} as {self.path(it['trait'])}>::{it['name']}"
        raise NotImplementedError(f"a type of the kind {kind}")

    def bounds(self, bounds: list[Json]) -> str:
        return " + ".join(map(self.bound, bounds))

    def bound(self, bound: Json) -> str:
        if "outlives" in bound:
            return self.lifetime(bound["outlives"])
        if "use" in bound:
            names = (self.lifetime(*it.values()) for it in bound["use"])
            return f"use<{', '.join(names)}>"
        maybe = "?" if bound["trait_bound"]["modifier"] == "maybe" else ""
        return maybe + self.path(bound["trait_bound"]["trait"])

    def generics(self, *scopes: Json, lifetimes: tuple[str, ...] = ()) -> tuple[str, str]:
        """The parameters of these scopes together, and their `where` clause."""
        first, rest, clauses = list(lifetimes), [], []
        for scope in scopes:
            for parameter in scope["params"]:
                name, ((kind, it),) = parameter["name"], parameter["kind"].items()
                if kind == "lifetime":
                    first += [] if name == "'_" else [name]
                    clauses += [f"{name}: {other}" for other in it["outlives"]]
                elif kind == "const":
                    rest.append(f"const {name}: {self.type(it['type'])}")
                elif not it["is_synthetic"]:
                    rest.append(name)
                    clauses += [f"{name}: {self.bounds(it['bounds'])}"] if it["bounds"] else []
            for predicate in scope["where_predicates"]:
                it = predicate["bound_predicate"]
                clauses.append(f"{self.type(it['type'])}: {self.bounds(it['bounds'])}")
        return angle(first + rest), " where " + ", ".join(clauses) if clauses else ""


def angle(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""

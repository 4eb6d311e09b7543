"""The sessions that are held with a release's language server when it is recorded.

How the server treats half-typed and unfinished text, and how it lays out a long new chain, may be
tuned from release to release. These sessions keep to opened text and to short chains.
"""

import json
from collections.abc import Iterator
from pathlib import Path

from calls import INTEGRAND, MARKDOWN, RIGHT, UNFINISHED, UNTIDY, WRONG_SIGN
from features import ALLOWED, CHAPTER, NOTES
from promise import Json
from session import URI

DOCUMENT = {"textDocument": {"uri": URI}}


def position(line: int, character: int) -> Json:
    return {"line": line, "character": character}


def span(start: Json, end: Json) -> Json:
    return {"start": start, "end": end}


def ask(method: str, **params: Json) -> Json:
    return [f"textDocument/{method}", {**DOCUMENT, **params}]


def actions(at: Json, **context: Json) -> Json:
    return ask("codeAction", range=span(at, at), context={"diagnostics": [], **context})


WHOLE = span(position(0, 0), position(2, 0))
HINTS = ask("inlayHint", range=WHOLE)
TERM = position(1, 12)
SHUTDOWN = ["shutdown", None]


def session(client: Json, text: str, *steps: Json, **more: Json) -> Json:
    return {"args": ["lsp", "--stdio"], "client": client, "text": text, "steps": steps, **more}


def sessions(source: Path) -> Iterator[Json]:
    vscode, neovim = (
        json.loads((source / f"tests/protocol/clients/{name}.json").read_text())
        for name in ("vscode", "nvim")
    )
    utf32 = {"general": {"positionEncodings": ["utf-32"]}}
    wide = "# 𝑥\n" + WRONG_SIGN.replace("(2]4)", "(𝟐⌋4)")
    # What the server need not go on offering to that client.
    for client, unsettled in (
        (vscode, []),
        (neovim, ["diagnosticProvider"]),
        ({}, ["codeActionProvider"]),
        (utf32, ["codeActionProvider"]),
    ):
        yield session(client, wide, ["capabilities", unsettled], ["diagnostics", 1], SHUTDOWN)
    for client in (vscode, {}):
        yield session(
            client,
            f"{RIGHT}  = Li(3)^2/2\n\n# one\n# two\nuse Le\nidentity Li(1)^2 = 2*Li(1,1)\n",
            HINTS,
            *(ask(it, position=TERM) for it in ("hover", "definition", "documentHighlight")),
            ask("hover", position=position(0, 6)),
            ask("selectionRange", positions=[TERM]),
            ask("semanticTokens/range", range=WHOLE),
            *(ask(it) for it in ("semanticTokens/full", "documentSymbol", "foldingRange")),
            ask("codeLens"),
            ["plog/preview", DOCUMENT],
            ["plog/noSuchMethod", {}],
            ["textDocument/hover", {}],
            SHUTDOWN,
        )
    for client in (vscode, neovim):
        yield from editing(client)
    yield from settings(vscode)
    yield from documents(vscode)
    yield session(
        {},
        "  int \n",
        ask(
            "onTypeFormatting",
            position=position(0, 6),
            ch=" ",
            options={"tabSize": 2, "insertSpaces": True},
        ),
        ["plog/explain", {"code": "wrong-sign"}],
        ["plog/explain", {}],
    )
    yield session(vscode, f"{ALLOWED}\nint_0^1 Li(2)/(1-x) dx = 1\n", ["diagnostics", 1])
    yield {**session({}, RIGHT), "args": ["lsp"]}


def editing(client: Json) -> Iterator[Json]:
    start = position(0, 0)
    yield session(client, WRONG_SIGN, actions(TERM), actions(TERM, only=["source.fixAll"]))
    yield session(client, RIGHT, actions(start), actions(TERM))
    yield session(
        client,
        f"int {INTEGRAND}\n  (2]4)\n",
        actions(position(1, 7)),
        ask("codeLens"),
        ["workspace/executeCommand", {"command": "plog.completeAt", "arguments": [URI, start]}],
    )
    yield session(client, "(2]4) - \n", ask("completion", position=position(0, 8)))
    change = {"range": span(position(0, 7), position(0, 8)), "text": "1"}
    changed = {"textDocument": {"uri": URI, "version": 2}, "contentChanges": [change]}
    yield session(
        client,
        UNTIDY,
        ask("formatting", options={"tabSize": 4, "insertSpaces": True}),
        ["textDocument/didChange", changed],
        ask("documentSymbol"),
    )


def settings(vscode: Json) -> Iterator[Json]:
    for options in (
        {"inlayHints": {"products": "ascii"}},
        {"plog": {"inlayHints": {"products": "off"}}},
        {"plog.inlayHints.products": "unicode", "plog.inlayHints.moves": True},
        {"inlayHints": {"products": "short"}},
        {"inlayHints": {"products": "ascii", "short": True, "progress": True}},
    ):
        yield session({}, RIGHT, HINTS, options=options)
        yield session({}, RIGHT, ["workspace/didChangeConfiguration", {"settings": options}], HINTS)
    configuration = {"inlayHints": {"products": "ascii", "moves": True}}
    yield session(vscode, RIGHT, ["configured", None], HINTS, configuration=configuration)
    yield session({}, UNFINISHED, ["diagnostics", 1], options={"unfinished": "diagnostic"})
    yield session({}, WRONG_SIGN, ["diagnostics", 1], options={"practice": True})


def documents(client: Json) -> Iterator[Json]:
    uri, math = "file:///notes/a", {"math": True}
    one, two = (["diagnostics", count] for count in (1, 2))
    yield session(client, MARKDOWN, one, language="markdown", uri=uri)
    for language in ("markdown", "quarto", "rmd", "pandoc"):
        yield session(client, NOTES, one, language=language, uri=uri, options=math)
    for language in ("latex", "tex", "plaintex"):
        yield session(client, CHAPTER, two, language=language, uri=uri)
    fix = actions(position(1, 12), only=["quickfix"])
    fix[1]["textDocument"] = {"uri": uri}
    yield session(client, CHAPTER, two, fix, language="latex", uri=uri, options=math)

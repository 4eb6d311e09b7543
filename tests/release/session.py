"""Holds one session with the language server, and keeps the promised part of each answer.

A call has the `client`'s capabilities, its `options`, the `text` to open with its `language` and
`uri`, and `steps`: pairs of a method and its parameters. Edits are recorded by the text that they
leave, and semantic tokens by their names, so that another encoding of the same answer passes.
"""

import json
import subprocess
import threading
import time
from pathlib import Path
from typing import IO

from command import PATIENCE_SECONDS
from promise import Json, at_least, without_wording

URI = "file:///notes/a.plog"


class Session:
    def __init__(self, to_server: IO[bytes], from_server: IO[bytes], call: Json) -> None:
        self.to_server, self.from_server = to_server, from_server
        self.text: str = call["text"]
        self.uri: str = call.get("uri", URI)
        self.configuration: Json = call.get("configuration")
        self.inbox: list[Json] = []
        self.last_id = 0
        start = {"capabilities": call["client"], "initializationOptions": call.get("options")}
        self.greeting = self.request("initialize", {"processId": None, "rootUri": None, **start})
        self.offered = self.greeting["result"]["capabilities"]
        self.send(method="initialized", params={})
        language = call.get("language", "plog")
        document = {"uri": self.uri, "languageId": language, "version": 1, "text": self.text}
        self.send(method="textDocument/didOpen", params={"textDocument": document})

    def send(self, **message: Json) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.to_server.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.to_server.flush()

    def receive(self) -> None:
        length = 0
        while header := self.from_server.readline().strip():
            if header.lower().startswith(b"content-length:"):
                length = int(header.split(b":")[1])
        if not length:
            raise EOFError("the server ended, or gave no answer in time")
        message = json.loads(self.from_server.read(length))
        if "method" in message and "id" in message:
            results = {
                "workspace/configuration": [self.configuration],
                "workspace/applyEdit": {"applied": True},
            }
            self.send(id=message["id"], result=results.get(message["method"]))
        self.inbox.append(message)

    def take(self, field: str, value: Json) -> Json:
        """Waits for the answer with this `id`, or the message with this `method`."""
        while True:
            for message in self.inbox:
                if message.get(field) == value and ("method" in message) == (field == "method"):
                    self.inbox.remove(message)
                    return message
            self.receive()

    def request(self, method: str, params: Json = None) -> Json:
        self.last_id += 1
        self.send(id=self.last_id, method=method, **({} if params is None else {"params": params}))
        return self.take("id", self.last_id)

    def offset(self, position: Json) -> int:
        codec, width = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2)}.get(
            self.offered["positionEncoding"], ("utf-32-le", 4)
        )
        start = sum(len(line) + 1 for line in self.text.split("\n")[: position["line"]])
        line = self.text[start:].split("\n")[0]
        return start + len(line.encode(codec)[: position["character"] * width].decode(codec))

    def edited(self, edits: list[Json]) -> str:
        text = self.text
        # From the end, also among edits that start at one place.
        for edit in sorted(edits, key=lambda it: self.offset(it["range"]["start"]))[::-1]:
            start, end = (self.offset(edit["range"][side]) for side in ("start", "end"))
            text = text[:start] + edit["newText"] + text[end:]
        return text

    def workspace_edit(self, edit: Json) -> Json:
        if "changes" in edit:
            return {"leaves": self.edited(edit["changes"][self.uri])}
        (change,) = edit["documentChanges"]
        return {"document": change["textDocument"], "leaves": self.edited(change["edits"])}

    def diagnostics(self, count: int) -> Json:
        """Proofs end when they end, so this waits until there are `count` findings."""
        deadline = time.monotonic() + PATIENCE_SECONDS / 10
        while True:
            if "diagnosticProvider" in self.offered:
                document = {"textDocument": {"uri": self.uri}}
                found = self.request("textDocument/diagnostic", document)["result"]["items"]
            else:
                pushed = self.take("method", "textDocument/publishDiagnostics")
                found = pushed["params"]["diagnostics"]
            faults = [it for it in found if it["severity"] <= 2]
            if len(faults) >= count or time.monotonic() > deadline:
                return faults
            time.sleep(0.05)

    def tokens(self, data: list[int]) -> Json:
        legend = self.offered["semanticTokensProvider"]["legend"]
        tokens, line, column = [], 0, 0
        for at in range(0, len(data), 5):
            down, right, length, kind, bits = data[at : at + 5]
            line, column = line + down, right + (0 if down else column)
            names = [name for bit, name in enumerate(legend["tokenModifiers"]) if bits >> bit & 1]
            tokens.append(
                " ".join([f"{line}:{column}+{length}", legend["tokenTypes"][kind], *names])
            )
        return tokens

    def step(self, method: str, params: Json) -> Json:
        if method == "capabilities":
            return {
                "name": self.greeting["result"]["serverInfo"]["name"],
                "offered": open_lists({k: it for k, it in self.offered.items() if k not in params}),
            }
        if method == "diagnostics":
            return self.diagnostics(params)
        if method == "configured":
            # The server asks for its settings, and says when it has applied them.
            self.take("method", "workspace/inlayHint/refresh")
            return None
        if "/did" in method:
            self.send(method=method, params=params)
            return None
        answer = self.request(method, params)
        return {"error": answer["error"]} if "error" in answer else self.promised(method, answer)

    def promised(self, method: str, answer: Json) -> Json:
        result = answer["result"]
        match method.removeprefix("textDocument/"):
            case "workspace/executeCommand":
                edit = self.take("method", "workspace/applyEdit")["params"]["edit"]
                return [result, self.workspace_edit(edit)]
            case "formatting" | "onTypeFormatting":
                return self.edited(result or [])
            case "codeAction":
                return at_least(
                    {"kind": it["kind"], "title": it["title"], **self.workspace_edit(it["edit"])}
                    for it in result
                    if "edit" in it
                )
            case "completion":
                items = result["items"] if isinstance(result, dict) else result
                edits = ([it["textEdit"], *it.get("additionalTextEdits", [])] for it in items)
                return at_least(self.edited(it).rstrip() for it in edits)
            case "inlayHint":
                # Hints of other kinds may join these, but a product that is turned off stays off.
                products = [it for it in result if str(it["label"]).lstrip("=+-− ").startswith("L")]
                return {"products": products, "all": at_least(result)}
            case "codeLens":
                for lens in result:
                    if not lens["command"]["command"]:
                        del lens["command"]["command"]
                return at_least(result)
            case "semanticTokens/full" | "semanticTokens/range":
                return self.tokens(result["data"])
        return result


def open_lists(value: Json) -> Json:
    if isinstance(value, dict):
        return {key: open_lists(it) for key, it in value.items()}
    return at_least(value) if isinstance(value, list) else value


def observe(program: Path, call: Json) -> Json:
    command = [str(program), *call["args"]]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        watchdog = threading.Timer(PATIENCE_SECONDS, server.kill)
        watchdog.start()
        try:
            session = Session(server.stdin, server.stdout, call)
            answers = {
                f"{number} {method}": without_wording(session.step(method, params))
                for number, (method, params) in enumerate(call["steps"])
            }
            session.send(method="exit")
            return {**answers, "status": server.wait()}
        finally:
            watchdog.cancel()
            server.kill()

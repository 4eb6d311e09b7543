// Reads a file that the user has chosen, and hands one to the browser to save.

import { guessLanguage, nameFor, namedLanguage } from "./language.ts";
import { MOST_BYTES, TOO_LONG } from "./limit.ts";
import { admit, type Paper } from "./paper.ts";

export async function readFile(file: File): Promise<Paper> {
  if (file.size > MOST_BYTES) {
    throw new Error(TOO_LONG);
  }
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text === undefined || text.includes("\0") || text.startsWith("%PDF-")) {
    throw new Error("it is not plain text in UTF-8 or UTF-16");
  }
  return admit(
    namedLanguage(file.name) ? file.name : nameFor(file.name, guessLanguage(text)),
    text,
  );
}

function decode(bytes: Uint8Array): string | undefined {
  const mark = bytes.subarray(0, 2).join();
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[mark] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function saveFile({ name, text, hasReturns }: Paper): void {
  // A link chooses the name of its text, but cannot make that a file which would run.
  const isPlain = namedLanguage(name) !== undefined || /\.txt$/i.test(name);
  download(isPlain ? name : `${name}.plog`, hasReturns ? text.replaceAll("\n", "\r\n") : text);
}

export function download(name: string, content: string): void {
  const link = document.createElement("a");
  // With a type of text, some browsers add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}

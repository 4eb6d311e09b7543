// Puts a text into the fragment of an address, which browsers send to no server, and reads it back.
//
// After `#text=` stand the name, a line end and the text, as UTF-8, in zlib's format, in base64url.
// zlib's checksum tells a link that was cut short or changed on its way. A link that turns
// practice on starts with `#practice&text=`, so that no cut can lose just that.

import { MOST_BYTES, TOO_LONG } from "./limit.ts";
import { admit, type Paper } from "./paper.ts";

const PREFIX = /^#(practice&)?text=/;
const DAMAGED = "it is damaged, or was cut short on its way";

export async function toFragment({ name, text }: Paper, isPractice: boolean): Promise<string> {
  const packed = new Blob([name, "\n", text])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const base64url = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${isPractice ? "practice&" : ""}text=${base64url}`;
}

export function holdsText(fragment: string): boolean {
  return PREFIX.test(fragment);
}

export function asksForPractice(fragment: string): boolean {
  return PREFIX.exec(fragment)?.[1] !== undefined;
}

export async function fromFragment(fragment: string): Promise<Paper> {
  const content = await unpack(fragment.replace(PREFIX, "")).catch(() => {
    throw new Error(DAMAGED);
  });
  if (content === undefined) {
    throw new Error(TOO_LONG);
  }
  const end = content.indexOf("\n");
  if (end < 0) {
    throw new Error(DAMAGED);
  }
  return admit(content.slice(0, end), content.slice(end + 1));
}

/** Stops at the limit, and then gives nothing: a short link can stand for gigabytes. */
async function unpack(base64url: string): Promise<string | undefined> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (it) => it.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [content, size] = ["", 0];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MOST_BYTES) {
      void reader.cancel();
      return undefined;
    }
    content += decoder.decode(read.value, { stream: true });
  }
  return content + decoder.decode();
}

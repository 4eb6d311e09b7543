// The Chromium on PATH, with its own calls to the network switched off.

import { chromium, type Browser } from "playwright-core";

import { succeed } from "./project.ts";

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: succeed("sh", ["-c", "command -v chromium"]).trim(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ],
  });
}

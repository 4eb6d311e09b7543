// The HTML page, in Chromium.

import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import type { Page } from "playwright-core";

import { launchChromium } from "../support/browser.ts";
import { PATIENCE_MS, RIGHT, scratch } from "../support/project.ts";
import { longSums, MARKUP, render, WITH_MARKUP } from "./samples.ts";

const browser = await launchChromium();
after(() => browser.close());

/** Opens the page of a text, which must ask for nothing else and raise no complaint. */
async function open(text: string): Promise<Page> {
  const url = pathToFileURL(path.join(scratch({ "a.html": render(text, "html") }), "a.html")).href;
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, offline: true });
  page.setDefaultTimeout(PATIENCE_MS);
  const events: string[] = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  await page.goto(url);
  assert.deepEqual(events, [url]);
  return page;
}

test("HTML: markup in comments is shown, not obeyed", async () => {
  const page = await open(WITH_MARKUP);
  assert.deepEqual(await page.locator(".prose").allTextContents(), MARKUP);
  assert.deepEqual(await page.locator(".comment").first().textContent(), MARKUP[0]);
  assert.equal(await page.locator("script, img").count(), 0);
});

test("HTML: long sums break, and the mathematics is laid out as such", async () => {
  const page = await open(longSums());
  const overflowing = await page
    .locator("html, .formula")
    .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth + 1).length);
  assert.equal(overflowing, 0);
  const above = await page.locator("mfrac > :first-child").first().boundingBox();
  const below = await page.locator("mfrac > :last-child").first().boundingBox();
  assert.ok(above && below && above.y + above.height <= below.y);
  assert.equal(await page.locator("figure path").count(), 2);
});

test("HTML: dark on a dark screen, and light on a light one and on paper", async () => {
  const page = await open(RIGHT);
  for (const [media, colorScheme, isLight] of [
    ["screen", "light", true],
    ["screen", "dark", false],
    ["print", "dark", true],
  ] as const) {
    await page.emulateMedia({ media, colorScheme });
    const colours = await page.locator("body").evaluate((body) => {
      const { backgroundColor, color } = getComputedStyle(body);
      return [backgroundColor, color].map((it) => Number(/\d+/.exec(it)?.[0]) > 128);
    });
    assert.deepEqual(colours, [isLight, !isLight], `${media}, ${colorScheme}`);
  }
});

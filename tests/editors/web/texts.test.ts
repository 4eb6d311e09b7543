// Texts are kept, shared, opened and saved, and none is lost or taken for anything but text.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { deflateSync } from "node:zlib";

import { RIGHT, WRONG_SIGN } from "../support/project.ts";
import { Playground, startSite } from "./playground.ts";

const { url, visit, stop } = await startSite();
after(stop);

function link(content: string | Buffer): string {
  return `${url}#text=${deflateSync(content).toString("base64url")}`;
}

function saved(it: Playground): Promise<string[]> {
  return it.download(() => it.press("Control+s"));
}

async function resume(it: Playground, name: RegExp): Promise<void> {
  await it.button(/^Examples/).click();
  await it.button(name).click();
}

test("web: the last key before a reload is kept, and so is a text that an example replaces", () =>
  visit(async (it) => {
    await it.open(RIGHT, "mine.plog");
    await it.page.keyboard.type("# end");
    await it.page.reload();
    await it.hasText(`${RIGHT}# end`);
    await resume(it, /^Identities/);
    await it.page.reload();
    assert.deepEqual(await it.findings(), ["error false-identity"]);
    await resume(it, /^mine.plog/);
    await it.hasText(`${RIGHT}# end`);

    it.page.once("dialog", (dialog) => void dialog.accept());
    await resume(it, /^Delete mine.plog/);
    await it.page.reload();
    await it.button(/^Examples/).click();
    assert.deepEqual(await it.page.locator(".kept .choice").count(), 1);
  }));

test("web: a link carries a text to someone else, who keeps their own", async () => {
  const text = `# é ⌋ 𝑥\n${WRONG_SIGN}`;
  let address = "";
  await visit(
    async (it) => {
      await it.open(text, "sent.plog");
      await it.button("Share").click();
      await it.page.getByText("The link is on your clipboard").waitFor();
      address = await it.page.evaluate(() => navigator.clipboard.readText());
    },
    { device: { permissions: ["clipboard-read", "clipboard-write"] } },
  );
  for (const before of [url, "about:blank"]) {
    await visit(async (it) => {
      await it.open(RIGHT, "sent.plog");
      await it.page.keyboard.type("# mine");
      await it.page.goto(before);
      await it.page.goto(address);
      await it.hasText(text);
      assert.deepEqual(await it.findings(), ["error wrong-sign"]);
      await it.button("Go back to it").click();
      await it.hasText(`${RIGHT}# mine`);
      await it.page.reload();
      await it.hasText(`${RIGHT}# mine`);
    });
  }
});

test("web: a link keeps Practice, and its reader is never shown the term", async () => {
  let address = "";
  await visit(async (it) => {
    await it.open("int Li(2) * Li(3) / x\n  (2]4) - (1]7)\n");
    await it.setOption(/^Practice/);
    await it.button("Share").click();
    address = await it.page.getByLabel("The link").inputValue();
  });
  await visit(async (it) => {
    const watch = await it.page.evaluateHandle(() => {
      const seen = { hasLeaked: false };
      new MutationObserver(() => {
        seen.hasLeaked ||= document.querySelector("#list")?.textContent.includes("(1]5)") === true;
      }).observe(document.body, { childList: true, subtree: true });
      return seen;
    });
    await it.page.goto(address);
    await it.tells(/has turned Practice on/);
    await it.page.locator("#list").getByText("illegal-move").waitFor();
    await it.idle();
    assert.deepEqual(await watch.jsonValue(), { hasLeaked: false });
    await it.setOption(/^Practice/);
    await it.page.locator("#list").getByText("(1]5)").waitFor();
    await it.button("Share").click();
    assert.match(await it.page.getByLabel("The link").inputValue(), /#text=/);
  });
});

test("web: a broken or huge link or file is refused in words, and the text stays", () =>
  visit(async (it) => {
    await it.open(RIGHT);
    const refuses = async (attempt: Promise<unknown>, message: RegExp) => {
      await attempt;
      await it.tells(message);
      await it.button("Dismiss").click();
      assert.equal(await it.text(), RIGHT);
    };
    const cut = link(`a\n${RIGHT}`).slice(0, -3);
    for (const address of [cut, `${url}#text=`, `${url}#text=%%`, link(Buffer.from([10, 255]))]) {
      await refuses(it.page.goto(address), /The link cannot be opened: it is damaged/);
    }
    await refuses(it.page.goto(link("\n".repeat(50_000_000))), /link .* million characters/);
    for (const size of [1_000_001, 10_000_000]) {
      await refuses(it.choose("big.plog", "#".repeat(size)), /big.plog .* million characters/);
    }
    for (const bytes of [
      [0x89, 0x50, 0x4e, 0x47],
      [0x61, 0, 0x62],
    ]) {
      await refuses(it.choose("a.png", Buffer.from(bytes)), /a.png .* not plain text/);
    }
    await refuses(it.paste("#".repeat(1_000_000)), /not inserted.* million characters/);
  }));

test("web: markup in a shared text or its name stays text everywhere", () =>
  visit(async (it) => {
    const markup = '<img src=x onerror="document.title=1"><script>document.title=1<\\script>';
    const text = `# ${markup} </style>\n${RIGHT}\nint ${markup}\n\nidentity \`${markup}\n`;
    await it.page.goto(link(`<img src=x>.html\n${text}`));
    await it.hasText(text);
    await it.idle();
    await it.typeset.getByText(markup).first().waitFor();
    await it.page.locator(".cm-lintRange-error").first().hover();
    await it.page.locator(".cm-diagnostic").first().waitFor();
    assert.match((await saved(it))[0] ?? "", /\.html\.plog$/);
    await it.button(/^Examples/).click();
    await it.button(/^<img src=x>/).waitFor();
    for (const body of [it.page.locator("body"), it.typeset]) {
      assert.equal(await body.locator("img[src], script").count(), 0);
    }
    assert.equal(await it.page.title(), "<img src=x>.html · plog playground");
    assert.equal(await it.page.locator("#preview").getAttribute("sandbox"), "allow-same-origin");
  }));

test("web: a file is opened by the picker or by a drop, and saved with its name and line ends", () =>
  visit(async (it) => {
    const windows = `# ∫\n${RIGHT}`.replaceAll("\n", "\r\n");
    const [chooser] = await Promise.all([
      it.page.waitForEvent("filechooser"),
      it.button("Open").click(),
    ]);
    const buffer = Buffer.from(`\ufeff${windows}`, "utf16le");
    await chooser.setFiles({ name: "from Windows.plog", mimeType: "", buffer });
    await it.hasText(`# ∫\n${RIGHT}`);
    assert.deepEqual(await saved(it), ["from Windows.plog", windows]);

    await it.page.locator(".cm-content").evaluate((editor, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "dropped.plog"));
      editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, WRONG_SIGN);
    await it.hasText(WRONG_SIGN);
    assert.deepEqual(await saved(it), ["dropped.plog", WRONG_SIGN]);
  }));

test("web: two tabs that change one text keep both versions", () =>
  visit(async (first) => {
    await first.open("# ", "both.plog");
    const second = new Playground(await first.page.context().newPage());
    await second.page.goto(url);
    await second.page.locator(".cm-content").press("End");
    await first.press("a");
    await second.page.waitForFunction(() => Object.values(localStorage).join().includes("# a"));
    await second.press("b");
    await second.tells(/Another tab has changed both.plog/);
    for (const [tab, text] of [
      [first, "# a"],
      [second, "# b"],
    ] as const) {
      await tab.page.reload();
      await tab.hasText(text);
    }
  }));

const STORAGES = {
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  },
  full: () => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  },
};

for (const [state, script] of Object.entries(STORAGES)) {
  test(`web: with a ${state} storage it says so, keeps the texts meanwhile, and asks before leaving`, () =>
    visit(
      async (it) => {
        await it.open(RIGHT, "mine.plog");
        await it.page.keyboard.type("# end");
        await it.tells(/storage is full or blocked/);
        await resume(it, /^Identities/);
        await resume(it, /^mine.plog/);
        assert.deepEqual(await saved(it), ["mine.plog", `${RIGHT}# end`]);
        const asked = it.page.waitForEvent("dialog");
        // Chromium may crash if a page whose closing was just called off is closed, so it is reloaded.
        await it.page.evaluate(() => setTimeout(location.reload.bind(location)));
        assert.equal((await asked).type(), "beforeunload");
        await (await asked).dismiss();
        await it.hasText(`${RIGHT}# end`);
      },
      { prepare: (context) => context.addInitScript(script) },
    ));
}

test("web: stored data that makes no sense is passed over", () =>
  visit(async (it) => {
    await it.page.evaluate(() => {
      const junk = { "text:1": "{", "text:2": '{"text":3}', last: "text:1", options: "null" };
      for (const [key, value] of Object.entries(junk)) {
        localStorage.setItem(`plog:${key}`, value);
      }
    });
    await it.page.reload();
    await it.idle();
    assert.match(await it.text(), /^# A worked integral/);
  }));

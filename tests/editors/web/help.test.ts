// The tutorial and the card of the notation teach only what is true, and all that is needed next.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import { PLOG, run, scratch, succeed } from "../support/project.ts";
import { startSite, type Playground } from "./playground.ts";

const { visit, stop } = await startSite();
after(stop);

async function isDone(it: Playground): Promise<boolean> {
  await it.checked();
  return (await it.page.locator("#lesson-state").textContent()) !== "";
}

test("web: the tutorial is worked by doing what it says, and ends in exercises that it has taught", () =>
  visit(async (it) => {
    const type = (keys: string) => it.page.keyboard.type(keys);
    const lessons: Record<string, () => Promise<unknown>> = {
      "Li and Le": () => it.press("ArrowLeft", "Backspace", "3"),
      "The first term": () => type("(2,3]5,1)"),
      async "The standard step"() {
        await type("+ (1,3]6,1)");
        assert.equal(await isDone(it), false);
        await it.press(...Array<string>(11).fill("Backspace"));
        await type("- (1,3]6,1)");
      },
      "A leading 1": () => type("+ (3]1,6,1)"),
      "The end of the chain": () => type("- (2]2,6,1) + (1]3,6,1) - (1,3,6,1)"),
      async "A slip"() {
        await it.page.locator("#list").getByText("Fix…").click();
        await it.page.locator(".choice").first().click();
      },
      "Beyond chains": () => it.page.locator("#complete", { hasText: "Solve" }).click(),
    };
    await it.button("Tutorial").click();
    for (const [title, work] of Object.entries(lessons)) {
      await it.page.getByRole("heading", { name: title }).waitFor();
      assert.equal(await isDone(it), false, title);
      await work();
      await it.page.getByText("That is right").waitFor();
      await it.page.locator("#lesson-next").click();
    }
    await it.page.locator("#name", { hasText: "exercises.plog" }).waitFor();
    assert.equal(await it.page.locator("#lesson").isVisible(), false);

    // Every sheet of this kind is free of the other moves, whatever its seed.
    const kind = /^# plog exercises --count 5 --seed \d+ (.*)/m.exec(await it.text())?.[1] ?? "";
    const many = ["exercises", "--count", "100", ...kind.replaceAll("'", "").split(" ")];
    const cwd = scratch({ "sheet.plog": succeed(PLOG, many) });
    const solved = succeed(PLOG, ["complete", "sheet.plog"], { cwd }).replace(/#.*/g, "");
    assert.equal(solved.match(/^int Li\([\d,]+\)\(x\) \* Li\([\d,]+\)\(x\) \/ x$/gm)?.length, 100);
    assert.doesNotMatch(solved, /\[|[(,\]](-|0)/);
  }));

test("web: a lesson keeps the learner's work, and the tutorial keeps the text that was open", () =>
  visit(async (it) => {
    await it.open("# mine", "mine.plog");
    await it.button("Notation").click();
    await it.button("Start the tutorial").click();
    await it.button("Next").click();
    await it.page.keyboard.type("(2,3]5,1)");
    await it.page.reload();
    await it.page.getByText("That is right").waitFor();
    await it.button("Back").click();
    await it.button("Next").click();
    await it.page.getByText("That is right").waitFor();
    await it.button(/^Examples/).click();
    await it.button(/^mine.plog/).click();
    await it.hasText("# mine");
  }));

test("web: the card defines Li and Le, and plog finds no fault in any of its samples", () =>
  visit(async (it) => {
    await it.button("Notation").click();
    const card = it.page.getByRole("dialog", { name: "The notation" });
    assert.match((await card.locator("math").textContent()) ?? "", /Li.*∑\s*k1>⋯>kn≥1/s);
    await card.getByText(/^Le is the same sum over k₁ ≥/).waitFor();

    const faultless = (text: string) => {
      const { status, output } = run(PLOG, ["check", "--allow", "unfinished", "-"], {
        input: text,
      });
      assert.equal(status, 0, `${text}\n${output}`);
      assert.doesNotMatch(output, /warning\[/, text);
    };
    const forms = await card.locator("#forms .sample").allTextContents();
    const moves = await card.locator("#moves .sample").allTextContents();
    assert.ok(forms.length > 5 && moves.length > 7);
    [...forms, ...moves].forEach(faultless);
  }));

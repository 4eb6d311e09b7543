// Prints a line for each test and the closing count. A skipped test counts as failed.

import type { TestEvent } from "node:test/reporters";
import { inspect } from "node:util";

export default async function* report(events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  let passed = 0;
  let failed = 0;
  for await (const event of events) {
    if (event.type === "test:stdout" || event.type === "test:stderr") {
      yield event.data.message;
    } else if (event.type === "test:fail") {
      failed += 1;
      const { error } = event.data.details;
      yield `FAIL ${event.data.name}\n${inspect((error.cause as unknown) ?? error)}\n`;
    } else if (event.type === "test:pass" && (event.data.skip ?? event.data.todo)) {
      failed += 1;
      yield `FAIL ${event.data.name}: it was skipped\n`;
    } else if (event.type === "test:pass") {
      passed += 1;
      yield `ok   ${event.data.name}\n`;
    }
  }
  if (failed > 0 || passed === 0) {
    process.exitCode = 1;
  }
  yield `${passed} passed, ${failed} failed\n`;
}

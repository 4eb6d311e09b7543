// Finds out what plog can do at the cursor and for each finding, so that the buttons can say it.

import { find } from "../dom.ts";
import type { Engine } from "../engine/engine.ts";
import type { Finding, Offer, Range } from "../engine/protocol.ts";

/** The engine is asked once the keys and the cursor have rested so long, so the buttons do not flicker. */
const PAUSE_MS = 250;
/** After so long with no answer, the buttons stop saying what they did at the last place. */
const STALE_MS = 400;

export interface OffersHost {
  /** The selection, and the place at which the main button works. */
  place(): { range: Range; at: number };
  /** `hasFix` now answers otherwise for some finding. */
  fixesChanged(): void;
}

function placeOf({ code, range }: Finding): string {
  return [code, range.from, range.to].join();
}

function wordsOf({ code, message }: Finding): string {
  return [code, message].join();
}

export class Offers {
  readonly #tools = find("tools", HTMLElement);
  readonly #main = find("complete", HTMLButtonElement);
  readonly #fix = find("fix", HTMLButtonElement);
  readonly #fixAll = find("fix-all", HTMLButtonElement);
  readonly #engine: Engine;
  readonly #host: OffersHost;
  #findings: Finding[] = [];
  /** Whether a finding of the present text has a fix, by its place. */
  readonly #answers = new Map<string, boolean>();
  /** The words of the findings that had a fix before the last change. They keep their button. */
  #earlier = new Set<string>();
  #isOfferDue = true;
  #isFixAllDue = true;
  /** Counts the calls for new answers, so that work can tell when it has been overtaken. */
  #round = 0;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #staleness: ReturnType<typeof setTimeout> | undefined;

  constructor(engine: Engine, host: OffersHost) {
    this.#engine = engine;
    this.#host = host;
  }

  hasFix(finding: Finding): boolean {
    return this.#answers.get(placeOf(finding)) ?? this.#earlier.has(wordsOf(finding));
  }

  textChanged(): void {
    this.#earlier = new Set(this.#findings.filter((found) => this.hasFix(found)).map(wordsOf));
    this.#answers.clear();
    this.#isFixAllDue = true;
    this.cursorMoved();
  }

  cursorMoved(): void {
    this.#isOfferDue = true;
    this.#engine.stopScouting();
    this.#restart();
  }

  /** Takes the findings that are listed. */
  follow(findings: Finding[]): void {
    const isSame = findings.map(placeOf).join() === this.#findings.map(placeOf).join();
    this.#findings = findings;
    if (!isSame) {
      this.#isFixAllDue = true;
      this.#fixAll.hidden ||= !this.#hasFixableFault();
      this.#restart();
    }
  }

  #hasFixableFault(): boolean {
    const isFault = ({ severity }: Finding) => severity === "error" || severity === "warning";
    return this.#findings.some((finding) => isFault(finding) && this.hasFix(finding));
  }

  #restart(): void {
    const round = ++this.#round;
    this.#tools.ariaBusy = "true";
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => void this.#work(() => round === this.#round), PAUSE_MS);
  }

  /** A question that the engine fails at counts as a no. */
  async #work(isCurrent: () => boolean): Promise<void> {
    if (this.#isOfferDue) {
      this.#staleness ??= setTimeout(() => {
        this.#show(undefined);
      }, STALE_MS);
      const offer = await this.#engine.scout("offer", this.#host.place());
      if (!isCurrent()) {
        return;
      }
      this.#isOfferDue = false;
      this.#show(offer);
    }
    for (const finding of this.#findings.filter((found) => !this.#answers.has(placeOf(found)))) {
      const { range, code } = finding;
      const hasFix = (await this.#engine.scout("hasFix", { range, code })) === true;
      if (!isCurrent()) {
        return;
      }
      const isNews = hasFix !== this.hasFix(finding);
      this.#answers.set(placeOf(finding), hasFix);
      if (isNews) {
        this.#host.fixesChanged();
      }
    }
    if (this.#isFixAllDue) {
      const edits = this.#hasFixableFault() ? await this.#engine.scout("fixAll", {}) : [];
      if (!isCurrent()) {
        return;
      }
      this.#isFixAllDue = false;
      this.#fixAll.hidden = !edits?.length;
    }
    this.#tools.ariaBusy = "false";
  }

  /** A button with nothing to do still works: it then tells why. */
  #show(offer: Offer | undefined): void {
    clearTimeout(this.#staleness);
    this.#staleness = undefined;
    const label = offer ? (offer.main ?? "Nothing to complete") : "Complete";
    this.#main.replaceChildren(label);
    this.#main.title = `${label} (Ctrl+Enter)`;
    this.#main.classList.toggle("idle", offer?.main === null);
    this.#fix.textContent = offer?.hasFix ? "Fix…" : "Rewrite…";
  }
}

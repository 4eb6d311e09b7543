// The messages below the toolbar. Each topic has one at most.

import { button, element, find, quoting } from "../dom.ts";

type Topic = "command" | "opening" | "practice" | "engine" | "storage";

interface Offer {
  label: string;
  act: () => void;
}

const shown = new Map<Topic, { message: string; notice: HTMLElement }>();

export function withdraw(topic: Topic): void {
  shown.get(topic)?.notice.remove();
  shown.delete(topic);
}

export function tell(topic: Topic, tone: "info" | "error", message: string, offer?: Offer): void {
  // One that was dismissed does not come back at each keystroke.
  if (topic === "storage" && shown.get(topic)?.message === message) {
    return;
  }
  withdraw(topic);
  const notice = element("div", `notice ${tone}`, element("p", "", ...quoting(message)));
  const closing = (label: string, act?: () => void) => {
    const close = () => {
      notice.remove();
      act?.();
    };
    return button("", close, label);
  };
  notice.append(...(offer ? [closing(offer.label, offer.act)] : []), closing("Dismiss"));
  shown.set(topic, { message, notice });
  find("notices", HTMLElement).append(notice);
}

// The lessons of the tutorial: the text that each starts with, and what it asks for.

export interface Lesson {
  /** It names the lesson's prose in lessons.html, and its text on the shelf. */
  id: string;
  title: string;
  text: string;
  /** What the text must hold, without its spaces. That it is right is for the engine to say. */
  goal: RegExp;
}

const INTEGRAL = "int Li(2,3) * Li(4,1) / x\n  ";

export const LESSONS: Lesson[] = [
  {
    id: "functions",
    title: "Li and Le",
    text: "Le(2,1) = Li(2,1) + Li(2)",
    goal: /Le\(2,1\)=Li\(2,1\)\+L[ie]\(3\)/i,
  },
  { id: "start", title: "The first term", text: INTEGRAL, goal: /\(2,3[\]|⌋]5,1\)/ },
  {
    id: "step",
    title: "The standard step",
    text: `${INTEGRAL}(2,3]5,1) `,
    goal: /\(1,3[\]|⌋]6,1\)/,
  },
  {
    id: "transfer",
    title: "A leading 1",
    text: `${INTEGRAL}(2,3]5,1) - (1,3]6,1) `,
    goal: /\(3[\]|⌋]1,6,1\)/,
  },
  {
    id: "end",
    title: "The end of the chain",
    text: `${INTEGRAL}(2,3]5,1) - (1,3]6,1) + (3]1,6,1)\n  `,
    goal: /\(1,3,6,1\)/,
  },
  {
    id: "slip",
    title: "A slip",
    text: "int Li(3) * Li(4) / x\n  (3]5) - (2]6) + (1]6) - (1,7)",
    goal: /\(1[\]|⌋]7\).\(1,7\)/,
  },
  { id: "more", title: "Beyond chains", text: "sum_(n=1)^oo 1/n^4", goal: /n\^4=./ },
];

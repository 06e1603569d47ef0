// Course platforms keep attempts for years, so version 1 must stay readable.

/** Some of a question's options, by number, ascending. */
export type Choice = readonly number[];

/** A student's work. It holds no score: that is always worked out from the answers. */
export interface Attempt {
  /** Stands for the instance and the task. */
  readonly fingerprint: number;
  readonly variant?: number;
  /** To the first questions, in order. */
  readonly answers: readonly Choice[];
  /** Chosen for the next question, and not yet checked. */
  readonly draft: Choice;
}

/** Version, fingerprint, variant, the answers and the draft. No platform needs to escape any of it. */
const FORM = /^pfa1_([\da-f]{1,8})_(\d{0,6})((?:_[\da-f]{1,150}){1,21})$/;

/** As a bit mask, so that any attempt fits in the 4,096 characters of SCORM 1.2. */
function writeChoice(choice: Choice): string {
  return choice.reduce((mask, option) => mask | (1n << BigInt(option)), 0n).toString(16);
}

function readChoice(digits: string): Choice {
  const bits = BigInt(`0x${digits}`).toString(2).split("").reverse();
  return [...bits.keys()].filter((option) => bits[option] === "1");
}

export function writeAttempt({ fingerprint, variant, answers, draft }: Attempt): string {
  const choices = [...answers, draft].map(writeChoice);
  return ["pfa1", fingerprint.toString(16), variant ?? "", ...choices].join("_");
}

/** Nothing if the text is no attempt of a known version. */
export function readAttempt(text: string): Attempt | undefined {
  const [, fingerprint, variant, rest] = FORM.exec(text) ?? [];
  if (!rest) return undefined;
  const choices = rest.slice(1).split("_").map(readChoice);
  return {
    fingerprint: parseInt(fingerprint, 16),
    variant: variant === "" ? undefined : Number(variant),
    answers: choices.slice(0, -1),
    draft: choices[choices.length - 1],
  };
}

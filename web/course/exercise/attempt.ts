// A student's work as a short text. Platforms keep it for years, so every version stays readable.
import { fromBase62, toBase62 } from "../../formats/link/base62.ts";
import { hash } from "./variant.ts";

/** Some of a question's options, by number, ascending. Where a number is asked for, that number. */
export type Choice = readonly number[];

export interface Answer {
  /** The question's own numbers, in an attempt that is `fresh`. */
  readonly variant?: number;
  readonly choice: Choice;
}

/** It holds no score: that is always worked out from the answers. */
export interface Attempt {
  /** Stands for the instances and the tasks. */
  readonly fingerprint: number;
  /** Drawn at its start, to tell it from other attempts. */
  readonly id: number;
  /** Each question has numbers of its own. Otherwise all have those of `variant`. */
  readonly fresh: boolean;
  readonly variant?: number;
  /** A further try, after the answers have been seen. */
  readonly practice: boolean;
  /** What the student calls themselves in a hand-in. */
  readonly name: string;
  /** To the first questions, in order. */
  readonly answers: readonly Answer[];
  /** Chosen for the next question, and not yet given. */
  readonly draft?: Answer;
}

/** Version, fingerprint, variant, the answers and the draft, each as a bit mask. */
const VERSION_1 = /^pfa1_([\da-f]{1,8})_(\d{0,6})((?:_[\da-f]{1,150}){1,21})$/;
/** Whole numbers, seven bits to a byte, and a checksum. No platform or mail program alters any of it. */
const VERSION_2 = /^pfa2-([\dA-Za-z]{6,5000})([\dA-Za-z]{6})$/;
const FLAGS = { fresh: 1, practice: 2, draft: 4 };
/** The two lowest bits of a choice say how the rest holds it. */
const FORMS = { mask: 0n, one: 1n, decimal: 2n };

function packText(text: string): bigint {
  return new TextEncoder().encode(text).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
}

function unpackText(packed: bigint): string {
  const bytes: number[] = [];
  for (let rest = packed; rest > 0n; rest >>= 8n) bytes.push(Number(rest & 255n));
  return new TextDecoder().decode(new Uint8Array(bytes));
}

function unpackMask(mask: bigint): Choice {
  const bits = mask.toString(2).split("").reverse();
  return [...bits.keys()].filter((option) => bits[option] === "1");
}

function packChoice(choice: Choice): bigint {
  if (choice.length !== 1) return choice.reduce((mask, i) => mask | (4n << BigInt(i)), FORMS.mask);
  const [value] = choice;
  return Number.isSafeInteger(value) && value >= 0
    ? (BigInt(value) << 2n) | FORMS.one
    : (packText(String(value)) << 2n) | FORMS.decimal;
}

function unpackChoice(packed: bigint): Choice {
  const [form, rest] = [packed & 3n, packed >> 2n];
  if (form === FORMS.mask) return unpackMask(rest);
  return [Number(form === FORMS.one ? rest : unpackText(rest))];
}

const packVariant = (variant = -1): bigint => BigInt(variant + 1);
const unpackVariant = (packed: bigint): number | undefined =>
  packed === 0n ? undefined : Number(packed) - 1;

function checksum(body: string): string {
  const bits = hash(body);
  return toBase62(Uint8Array.from([0, 8, 16, 24], (shift) => bits >>> shift));
}

export function writeAttempt(attempt: Attempt): string {
  const { fingerprint, id, fresh, practice, variant, name, answers, draft } = attempt;
  const flags =
    (fresh ? FLAGS.fresh : 0) | (practice ? FLAGS.practice : 0) | (draft ? FLAGS.draft : 0);
  const fields = [...[fingerprint, id, flags].map(BigInt), packVariant(variant), packText(name)];
  for (const answer of draft ? [...answers, draft] : answers)
    fields.push(...(fresh ? [packVariant(answer.variant)] : []), packChoice(answer.choice));
  const bytes: number[] = [];
  for (let field of fields) {
    for (; field > 127n; field >>= 7n) bytes.push(128 | Number(field & 127n));
    bytes.push(Number(field));
  }
  const body = toBase62(new Uint8Array(bytes));
  return `pfa2-${body}${checksum(body)}`;
}

function readVersion2(text: string): Attempt | undefined {
  const [, body, sum] = VERSION_2.exec(text) ?? [];
  const bytes = body && sum === checksum(body) && fromBase62(body);
  if (!bytes) return undefined;
  const fields: bigint[] = [];
  let [field, shift] = [0n, 0n];
  for (const byte of bytes) {
    [field, shift] = [field | (BigInt(byte & 127) << shift), shift + 7n];
    if (byte > 127) continue;
    fields.push(field);
    field = shift = 0n;
  }
  const [fingerprint, id, flags, variant, name, ...rest] = fields;
  const has = (flag: number): boolean => (Number(flags) & flag) !== 0;
  const fresh = has(FLAGS.fresh);
  if (fields.length < 5 || (fresh && rest.length % 2 === 1)) return undefined;
  const answers = rest.flatMap((packed, i): Answer[] => {
    if (!fresh) return [{ choice: unpackChoice(packed) }];
    return i % 2 === 1
      ? []
      : [{ variant: unpackVariant(packed), choice: unpackChoice(rest[i + 1]) }];
  });
  return {
    fingerprint: Number(fingerprint),
    id: Number(id),
    fresh,
    variant: unpackVariant(variant),
    practice: has(FLAGS.practice),
    name: unpackText(name),
    draft: has(FLAGS.draft) ? answers.pop() : undefined,
    answers,
  };
}

function readVersion1(text: string): Attempt | undefined {
  const [, fingerprint, variant, rest] = VERSION_1.exec(text) ?? [];
  if (!rest) return undefined;
  const masks = rest.slice(1).split("_");
  const answers = masks.map((mask) => ({ choice: unpackMask(BigInt(`0x${mask}`)) }));
  return {
    fingerprint: parseInt(fingerprint, 16),
    id: 0,
    fresh: false,
    variant: variant === "" ? undefined : Number(variant),
    practice: false,
    name: "",
    draft: answers.pop(),
    answers,
  };
}

/** Nothing if the text is no attempt of a known version. */
export function readAttempt(text = ""): Attempt | undefined {
  return readVersion2(text.trim()) ?? readVersion1(text.trim());
}

/** Whether `later` is the same attempt, with the same answers and maybe more. */
export function continues(later: Attempt, earlier: Attempt): boolean {
  const same = ({ variant, choice }: Answer, other?: Answer): boolean =>
    variant === other?.variant && choice.join() === other?.choice.join();
  return (
    later.id === earlier.id &&
    later.fingerprint === earlier.fingerprint &&
    earlier.answers.every((answer, i) => same(answer, later.answers.at(i)))
  );
}

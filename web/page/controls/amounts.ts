// The one way in which the page reads a number that is typed into a field.
import { invalid, isAmount } from "../../../wasm/instance/index.ts";
import { readDecimal } from "../../formats/source.ts";

const GROUPED = /^-?[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\s\d{3})+)(?:\.\d*)?$/;
const ONE_GROUP = /^-?[1-9]\d{0,2},\d{3}$/;

function valueOf(typed: string): number {
  const text = typed.trim().replace(/^−/, "-");
  if (ONE_GROUP.test(text)) {
    const [whole, decimal] = [text.replace(",", ""), Number(text.replace(",", "."))];
    throw invalid(`${text} could mean two things. Type ${whole} or ${decimal}.`);
  }
  return readDecimal(GROUPED.test(text) ? text.replace(/[,\s]/g, "") : text.replace(",", ".")) + 0;
}

/** Of either sign. Throws if the text will not do. */
export function readNumber(typed: string): number {
  const value = valueOf(typed);
  if (Number.isFinite(value)) return value;
  throw invalid("Type a number, such as 12.5 or -3.");
}

/** With `wholeFrom`, only whole numbers from that one up. Throws if the text will not do. */
export function readAmount(typed: string, wholeFrom?: number): number {
  const value = valueOf(typed);
  if (wholeFrom === undefined) {
    if (isAmount(value)) return value;
    throw invalid("Type a number, 0 or more, such as 12.5.");
  }
  if (Number.isSafeInteger(value) && value >= wholeFrom) return value;
  throw invalid(`Type a whole number${wholeFrom > -Infinity ? `, ${wholeFrom} or more` : ""}.`);
}

/** What one press of an arrow adds: a tenth or so of the value, or of what is usual for it. */
export function stepFor(value: number, usual: number): number {
  return 10 ** (Math.floor(Math.log10(Math.max(3 * usual, value / 3) || 1)) - 1);
}

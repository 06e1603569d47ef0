// The text format, as an editor needs it.

export { LINE_END, readDecimal } from "../formats/source.ts";
export { isListPart } from "../formats/text/grammar.ts";
export {
  readText,
  updateText,
  writeText,
  expectedAfter,
  type Keyword,
  SYNTAX,
  tokenizeLine,
  writeName,
  locate,
} from "../formats/text/index.ts";
export { readLine } from "../formats/text/statement.ts";

// The text format, as an editor needs it.

export { LINE_END, readDecimal } from "../formats/source.ts";
export { isListPart, type Keyword, SYNTAX } from "../formats/text/grammar.ts";
export { locate, readText } from "../formats/text/read.ts";
export { expectedAfter, readLine, tokenizeLine } from "../formats/text/statement.ts";
export { updateText } from "../formats/text/update.ts";
export { writeName, writeText } from "../formats/text/write.ts";

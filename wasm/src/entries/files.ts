// The readers and writers of files.

export { type Format, FORMAT_TABLE, FORMATS, WRITERS } from "../formats/list.ts";
export { project } from "../formats/globe.ts";
export { parse, type Parsed, type ParseOptions } from "../formats/parse.ts";
export { writeSolutionCsv, writeSolutionJson } from "../formats/solution.ts";

// The readers and writers of files.

export { project } from "../formats/network/globe.ts";
export { parse } from "../formats/parse.ts";
export { writeSolutionCsv, writeSolutionJson } from "../formats/solution.ts";
export { type ParseOptions, type Format, type Written, type Parsed } from "../formats/types.ts";
export { WRITERS } from "../formats/write.ts";

// The readers and writers of files, and the steps of `parse` for those who change its guesses.

export { project } from "../formats/globe.ts";
export { ANSWER_WRITERS, type Format, FORMAT_TABLE, FORMATS, WRITERS } from "../formats/list.ts";
export { type FileOptions, load, type LoadedFile } from "../formats/load.ts";
export {
  type Content,
  contentOf,
  type Plan,
  planAs,
  planTables,
  tablesOf,
} from "../formats/meaning/plan.ts";
export { conclude, parse, type Parsed, type ParseOptions } from "../formats/parse.ts";
export { writeSolutionCsv, writeSolutionJson } from "../formats/solution.ts";
export type { Column, Kind, Role, Table } from "../formats/tables.ts";
export type { Naming, Origin } from "../formats/types.ts";

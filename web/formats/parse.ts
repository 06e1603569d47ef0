import { invalid, isBare, isFields, show, suggest } from "../../wasm/instance/index.ts";
import { type Format, FORMATS } from "./list.ts";
import {
  type Data,
  type FileOptions,
  load,
  loadAddition,
  type LoadedFile,
  toBytes,
} from "./load.ts";
import type { Plan } from "./meaning/plan.ts";
import { gatherSidecars } from "./sidecars.ts";
import {
  END_READINGS,
  LAYOUTS,
  type Loaded,
  NAMED_ROLES,
  type Naming,
  PURPOSES,
  type Reading,
  TP_READINGS,
} from "./types.ts";

export interface ParseOptions extends FileOptions {
  /** More files, joined to the network by the names of its vertices. */
  with?: ({ data: Data } & FileOptions)[];
  /** More statements of the text format. */
  add?: string[];
}

export interface Parsed extends Reading {
  /** Of the first file. */
  format: Format;
}

const NAMING = [...NAMED_ROLES, "costFormula", "penaltyFormula", "crs", "layers"] as const;

/** Reads an instance in any format, which it tells from the content. The instance is checked. */
export async function parse(input: Data, options: ParseOptions = {}): Promise<Parsed> {
  checkOptions(options);
  const { with: others = [], add = [], encoding, tp, decimal, source, target, cost } = options;
  others.forEach(checkOptions);
  const further = others.map((other) => ({
    encoding,
    tp,
    decimal,
    source,
    target,
    cost,
    ...other,
  }));
  const [own, ...files] = gatherSidecars(
    [{ ...options, data: input }, ...further].map(({ data, ...options }) => ({
      data: typeof data === "string" ? data : toBytes(data),
      options,
    })),
  );
  const first = await load(
    own.data,
    own.options,
    files.length + add.length === 0 ? undefined : { label: "" },
  );
  const rest: Loaded[] = [];
  for (const [index, { data, options }] of files.entries())
    rest.push(await load(data, options, { label: options.name ?? `File ${index + 2}` }));
  return conclude([first, ...rest, ...add.map(loadAddition)], options);
}

/** Makes one instance of the files. Without `plans`, the options and the columns' names say what their tables mean. */
export async function conclude(
  files: [LoadedFile, ...Loaded[]],
  naming: Naming,
  plans?: Plan[],
): Promise<Parsed> {
  const [{ format, reading, notes }] = files;
  if (reading && files.length === 1 && !naming.straight) {
    const idle = NAMING.filter((option) => naming[option] !== undefined);
    const remark = `This format has no columns, so these options do nothing: ${idle.join(", ")}.`;
    return noteIfBare({ format, ...reading, notes: notes.concat(idle.length > 0 ? remark : []) });
  }
  const { combine } = await import("./meaning/combine.ts");
  const combined = await combine(files, naming, plans);
  return noteIfBare({
    format,
    ...(reading && { ...reading, text: undefined, start: undefined }),
    ...combined,
  });
}

function noteIfBare<T extends Reading>(reading: T): T {
  if (reading.settings?.homework) {
    reading.notes.push("This link holds a homework. Its networks are in its parts.");
  } else if (isBare(reading.instance)) {
    reading.notes.push("There are no demands, so nothing needs to be built until you add some.");
  }
  return reading;
}

function checkOptions(options: ParseOptions): void {
  const choices = {
    format: FORMATS,
    tp: TP_READINGS,
    decimal: [".", ","],
    layout: LAYOUTS,
    ends: END_READINGS,
    as: PURPOSES,
  };
  for (const [option, known] of Object.entries<readonly string[]>(choices)) {
    const value = options[option as keyof typeof choices];
    if (value === undefined || known.includes(value)) continue;
    throw invalid(
      `The option "${option}" cannot be ${show(value)}. ${suggest(String(value), known)}`,
    );
  }
  const expect = (
    option: keyof ParseOptions,
    wanted: string,
    fits: (value: unknown) => boolean,
  ): void => {
    if (options[option] !== undefined && !fits(options[option]))
      throw invalid(`The option "${option}" must be ${wanted}.`);
  };
  const isText = (value: unknown): boolean => typeof value === "string";
  for (const option of NAMING) expect(option, "text", isText);
  expect("add", "a list of statements", (list) => Array.isArray(list) && list.every(isText));
  expect(
    "with",
    "a list of { data, name }",
    (list) => Array.isArray(list) && list.every((file) => isFields(file) && "data" in file),
  );
}

// Files on their way in: how they are read, and the instance or the fault that comes of it.
import { isBare } from "../../../wasm/instance/index.ts";
import { type FileOptions, load, type LoadedFile } from "../../formats/load.ts";
import {
  type Content,
  contentOf,
  type Plan,
  planAs,
  planTables,
  tablesOf,
} from "../../formats/meaning/plan.ts";
import { conclude, type Parsed } from "../../formats/parse.ts";
import type { Column, Kind, Role, Table } from "../../formats/tables.ts";
import type { Naming } from "../../formats/types.ts";
import type { UserDocument } from "../document/document.ts";
import { type Fault, faultOf } from "../solving/solver.ts";

/** A file, or pasted text, with its options. It is read once, however often the choices change. */
export class ImportFile {
  private whole?: Promise<LoadedFile>;
  private part?: Promise<LoadedFile>;

  constructor(
    readonly data: string | Uint8Array,
    readonly options: FileOptions = {},
  ) {}

  /** One of several files need not be a whole instance. Its tables are the same either way. */
  load(isAlone: boolean): Promise<LoadedFile> {
    const whole = (this.whole ??= load(this.data, this.options));
    if (isAlone) return whole;
    const label = this.options.name ?? "The text";
    const afresh = (): Promise<LoadedFile> => load(this.data, this.options, { label });
    return (this.part ??= whole.then(
      (file) => (file.reading ? afresh() : { ...file, label }),
      afresh,
    ));
  }

  /** A file that cannot be read at all counts as a network, so that its own fault is told. */
  content(): Promise<Content> {
    return this.load(true).then(
      (file) => (file.reading ? "network" : contentOf(file)),
      () => this.load(false).then(contentOf, () => "network"),
    );
  }
}

/** The open network. While it is as its files gave it, `draft` has their ids and attributes too. */
export interface Base {
  readonly doc: UserDocument;
  readonly draft?: Draft;
}

export interface Choices {
  readonly files: readonly ImportFile[];
  /** What the files are added to. */
  readonly onto?: Base;
  readonly naming?: Naming;
  /** The plans that the user has settled, by the table as it was read. The others are guessed. */
  readonly settled?: ReadonlyMap<Table, Plan>;
}

export interface Draft extends Choices {
  /** For each of `files`, unless it could not be read. */
  readonly loaded: readonly (LoadedFile | undefined)[];
  /** Those, after the base's. */
  readonly joined: readonly LoadedFile[];
  /** By the table as it was read. */
  readonly plans: ReadonlyMap<Table, Plan>;
  /** It has one of these two. */
  readonly parsed?: Parsed;
  readonly fault?: Fault;
}

function filesOf({ doc, draft }: Base): readonly LoadedFile[] {
  const statements = { fields: { ...doc.instance } };
  return (
    draft?.joined ?? [{ format: "json", label: "", options: {}, notes: [], tables: [], statements }]
  );
}

/** Reads the files by the choices. */
export async function draftOf({ files, onto, naming, settled }: Choices): Promise<Draft> {
  const faults: Fault[] = [];
  const orFault = <T>(work: Promise<T>): Promise<T | undefined> =>
    work.catch((error: unknown) => void faults.push(faultOf(error)));
  const isAlone = files.length === 1 && !onto;
  const loaded = await Promise.all(files.map((file) => orFault(file.load(isAlone))));
  const joined = [...(onto ? filesOf(onto) : []), ...loaded.filter((file) => file !== undefined)];
  const guesses = planTables(joined, {});
  const plans = new Map(
    joined.flatMap(tablesOf).map((table, t) => {
      const plan = settled?.get(table) ?? onto?.draft?.plans.get(table) ?? guesses[t];
      return [table, { ...plan, file: guesses[t].file }];
    }),
  );
  naming = { ...onto?.draft?.naming, ...naming };
  // A formula has gone from view with its column.
  for (const role of ["cost", "penalty"] as const) {
    if (![...plans.values()].some(({ roles }) => roles[role])) naming[`${role}Formula`] = undefined;
  }
  const [first, ...rest] = joined;
  const parsed =
    faults.length > 0
      ? undefined
      : await orFault(conclude([first, ...rest], naming, [...plans.values()]));
  return { files, onto, naming, settled, loaded, joined, plans, parsed, fault: faults[0] };
}

export interface Proposal {
  readonly draft: Draft;
  /** If not, the user should see it before it is opened. */
  readonly isSure: boolean;
}

const ORDER: Content[] = ["network", "either", "demands"];

/** The first guess: files with a network replace the open one, and the others are added to it. */
export async function propose(given: readonly ImportFile[], onto?: Base): Promise<Proposal> {
  const contents = await Promise.all(given.map((file) => file.content()));
  const rank = (file: ImportFile): number => ORDER.indexOf(contents[given.indexOf(file)]);
  // Of two tables that could be the network, it is the longer.
  const files = [...given].sort(
    (a, b) =>
      rank(a) - rank(b) || (ORDER[rank(a)] === "either" ? b.data.length - a.data.length : 0),
  );
  const best = ORDER[rank(files[0])];
  if (!onto || best === "network" || (best === "either" && files.length > 1)) {
    const networks = contents.filter((content) => content === "network").length;
    return { draft: await draftOf({ files }), isSure: networks < 2 };
  }
  const added = await draftOf({ files, onto });
  if (best === "demands") return { draft: added, isSure: true };
  const couldBePairs = added.parsed?.instance.edges.length === onto.doc.instance.edges.length;
  const draft = couldBePairs && isBare(onto.doc.instance) ? added : await draftOf({ files });
  return { draft, isSure: !couldBePairs };
}

const settle = (draft: Draft, table: Table, plan: Plan): Choices => ({
  ...draft,
  settled: new Map(draft.settled).set(table, plan),
});

export function withKind(draft: Draft, table: Table, plan: Plan, kind: Kind): Choices {
  return settle(draft, table, planAs(kind, { ...plan, table }, [...draft.joined]));
}

/** A role has one column, so the one that had it is left without. */
export function withRole(
  draft: Draft,
  table: Table,
  plan: Plan,
  column: Column,
  role?: Role,
): Choices {
  const roles = Object.fromEntries(
    Object.entries(plan.roles).filter(([, other]) => other !== column),
  );
  if (role) roles[role] = column;
  return settle(draft, table, { ...plan, roles, doubt: undefined });
}

/** The guess was in doubt, and the user says that it is right. */
export function withConsent(draft: Draft, table: Table, plan: Plan): Choices {
  return settle(draft, table, { ...plan, doubt: undefined });
}

export function withOptions(draft: Draft, file: ImportFile, options: FileOptions): Choices {
  const changed = new ImportFile(file.data, { ...file.options, ...options });
  return { ...draft, files: draft.files.map((other) => (other === file ? changed : other)) };
}

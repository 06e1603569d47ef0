// Files on their way in: how they are read, and the instance or the fault that comes of it.
import { graphOf, type Instance, isBare } from "../../../wasm/instance/index.ts";
import { oncePer } from "../../figure/remember.ts";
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
import { gatherSidecars } from "../../formats/sidecars.ts";
import type { Column, Kind, Role, Table } from "../../formats/tables.ts";
import { AMOUNT_ROLES, type AmountRole, type Naming } from "../../formats/types.ts";
import { type Fault, faultOf } from "../solving/fault.ts";
import type { Choices, SourceFile } from "./choices.ts";

// A file is read once for each set of options, however often the other choices change.
const loadWhole = oncePer((options: FileOptions, data: SourceFile["data"]) => load(data, options));

/** One of several files need not be a whole instance. Its tables are the same either way. */
const loadPart = oncePer((options: FileOptions, data: SourceFile["data"]) => {
  const label = options.name ?? "The text";
  const afresh = (): Promise<LoadedFile> => load(data, options, { label });
  return loadWhole(options, data).then(
    (file) => (file.reading ? afresh() : { ...file, label }),
    afresh,
  );
});

/** A file that cannot be read at all counts as a network, so that its own fault is told. */
function contentIn({ options, data }: SourceFile): Promise<Content> {
  return loadWhole(options, data).then(
    (file) => (file.reading ? "network" : contentOf(file)),
    () => loadPart(options, data).then(contentOf, () => "network"),
  );
}

export interface Draft extends Choices {
  /** What the files of `onto` gave. */
  readonly earlier?: Draft;
  /** The network that the files are added to. */
  readonly base?: Instance;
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

function asStatements(instance: Instance): LoadedFile {
  const statements = { fields: { ...instance } };
  return { format: "json", label: "", options: {}, notes: [], tables: [], statements };
}

function settledPlans(files: readonly SourceFile[], loaded: Draft["loaded"]): [Table, Plan][] {
  return loaded.flatMap((file, f) =>
    (file ? tablesOf(file) : []).flatMap((table, t): [Table, Plan][] => {
      const settled = files[f].settled?.[t];
      if (!file || !settled) return [];
      const roles = Object.entries(settled.roles).map(
        ([role, c]) => [role, table.columns[c]] as const,
      );
      return [[table, { file, table, kind: settled.kind, roles: Object.fromEntries(roles) }]];
    }),
  );
}

/** Whether a formula could give the table this amount. */
export function mayHave(
  { kind, roles, table }: Plan,
  role: AmountRole,
  { straight }: Naming,
): boolean {
  if (role === "cost") return kind === "edges" || !!straight;
  if (role === "linkCost")
    return !!roles.x && !table.roles.vertex && kind !== "unused" && !straight;
  if (role !== "penalty") return !!roles.group;
  return (
    roles.penalty !== undefined || kind === "pairs" || (kind === "vertices" && !table.roles.vertex)
  );
}

/** The dialog says which column x is, so any formula settles a doubt about its role. */
function guess(files: LoadedFile[], naming: Naming): Plan[] {
  const isSettled = ({ doubt }: Plan): boolean =>
    AMOUNT_ROLES.some((role) => role === doubt?.role && naming[`${role}Formula`]);
  try {
    return planTables(files, naming).map((plan) =>
      isSettled(plan) ? { ...plan, doubt: undefined } : plan,
    );
  } catch {
    // The fault in a formula is told later, below its table.
    return planTables(files, { straight: naming.straight });
  }
}

/** Reads the files by the choices. */
export const draftOf = oncePer(async ({ files, onto, naming }: Choices): Promise<Draft> => {
  const earlier = onto && "files" in onto ? await draftOf(onto) : undefined;
  const base = onto && "edges" in onto ? onto : earlier?.parsed?.instance;
  const faults: Fault[] = [];
  const orFault = <T>(work: Promise<T>): Promise<T | undefined> =>
    work.catch((error: unknown) => void faults.push(faultOf(error)));
  const read = files.length === 1 && !onto ? loadWhole : loadPart;
  const loaded = await Promise.all(files.map(({ options, data }) => orFault(read(options, data))));
  const before = earlier?.joined ?? (base ? [asStatements(base)] : []);
  const joined = [...before, ...loaded.filter((file) => file !== undefined)];
  naming = { ...earlier?.naming, ...naming };
  const guesses = guess(joined, naming);
  const known = new Map([...(earlier?.plans ?? []), ...settledPlans(files, loaded)]);
  const plans = new Map(
    joined
      .flatMap(tablesOf)
      .map((table, t) => [table, { ...(known.get(table) ?? guesses[t]), file: guesses[t].file }]),
  );
  // A formula has gone from view with its table.
  for (const role of AMOUNT_ROLES) {
    if (![...plans.values()].some((plan) => mayHave(plan, role, naming)))
      naming[`${role}Formula`] = undefined;
  }
  const [first, ...rest] = joined;
  const parsed =
    faults.length > 0
      ? undefined
      : await orFault(conclude([first, ...rest], naming, [...plans.values()]));
  return { files, onto, naming, earlier, base, loaded, joined, plans, parsed, fault: faults[0] };
});

export interface Proposal {
  readonly draft: Draft;
  /** If not, the user should see it before it is opened. */
  readonly isSure: boolean;
}

const ORDER: Content[] = ["network", "either", "demands"];

const hasOnlyEdges = ({ parsed, plans }: Draft): boolean =>
  !!parsed &&
  isBare(parsed.instance) &&
  [...plans.keys()].some(({ sheet, shapes }) => sheet ?? shapes);

/** Whether the files have a vertex in common with the network that they could be added to. */
function touches({ parsed: alone }: Draft, { base, parsed }: Draft): boolean {
  if (!alone || !base) return false;
  const [own, theirs] = [graphOf(alone.instance), graphOf(base)];
  return parsed
    ? graphOf(parsed.instance).ids.length < own.ids.length + theirs.ids.length
    : own.ids.some((id) => theirs.numbers.get(id) !== undefined);
}

/** The first guess: files with a network replace the open one, and the others are added to it. */
export async function propose(
  loose: readonly SourceFile[],
  onto?: Choices["onto"],
): Promise<Proposal> {
  const given = gatherSidecars(loose);
  const contents = await Promise.all(given.map(contentIn));
  const rank = (file: SourceFile): number => ORDER.indexOf(contents[given.indexOf(file)]);
  // Of two tables that could be the network, it is the longer.
  const files = [...given].sort(
    (a, b) =>
      rank(a) - rank(b) || (ORDER[rank(a)] === "either" ? b.data.length - a.data.length : 0),
  );
  const best = ORDER[rank(files[0])];
  if (!onto || best === "network" || (best === "either" && files.length > 1)) {
    const networks = contents.filter((content) => content === "network").length;
    const alone = await draftOf({ files });
    const added = onto && hasOnlyEdges(alone) ? await draftOf({ files, onto }) : undefined;
    if (!added || !touches(alone, added)) return { draft: alone, isSure: networks < 2 };
    // As many edges again are rather a new version of the network.
    const isFew = (alone.parsed?.instance.edges.length ?? 0) < (added.base?.edges.length ?? 0);
    return { draft: isFew ? added : alone, isSure: false };
  }
  const added = await draftOf({ files, onto });
  if (best === "demands") return { draft: added, isSure: true };
  const couldBePairs = added.parsed?.instance.edges.length === added.base?.edges.length;
  const draft = couldBePairs && added.base && isBare(added.base) ? added : await draftOf({ files });
  return { draft, isSure: !couldBePairs };
}

function settle(draft: Draft, table: Table, { kind, roles }: Plan): Choices {
  const numbers = Object.entries(roles).map(
    ([role, column]) => [role, table.columns.indexOf(column)] as const,
  );
  const plan = { kind, roles: Object.fromEntries(numbers.filter(([, c]) => c >= 0)) };
  const files = draft.files.map((file, f) => {
    const loaded = draft.loaded[f];
    const t = loaded ? tablesOf(loaded).indexOf(table) : -1;
    return t < 0 ? file : { ...file, settled: { ...file.settled, [t]: plan } };
  });
  return { ...draft, files };
}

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
  return settle(draft, table, { ...plan, roles });
}

/** The guess was in doubt, and the user says that it is right. */
export function withConsent(draft: Draft, table: Table, plan: Plan): Choices {
  return settle(draft, table, plan);
}

export function withOptions(draft: Draft, file: SourceFile, options: FileOptions): Choices {
  const changed = { data: file.data, options: { ...file.options, ...options } };
  return { ...draft, files: draft.files.map((other) => (other === file ? changed : other)) };
}

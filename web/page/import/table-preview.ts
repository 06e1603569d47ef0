// A table's first rows, under the role of each column.
import { html, nothing, type TemplateResult } from "lit";
import { counted } from "../../figure/words.ts";
import type { Plan } from "../../formats/meaning/plan.ts";
import type { Column, Kind, Role, Table } from "../../formats/tables.ts";
import type { Choices } from "./choices.ts";
import { choose } from "./choose.ts";
import { type Draft, withConsent, withKind, withRole } from "./draft.ts";

const ROWS_SHOWN = 4;
const COLUMNS_SHOWN = 60;
const CELL_LENGTH = 60;

const KIND_NAMES: Record<Kind, string> = {
  edges: "an edge",
  existing: "an edge that exists, and is free",
  pairs: "a pair to connect",
  vertices: "a vertex",
  terminals: "a vertex that must be joined",
  roots: "a root, or source",
  unused: "left out",
};

const ENDS = { source: "From", target: "To" };
const STAKE = { penalty: "Penalty", required: "Required" };
const PINS = { mustBuild: "Must be built", forbidden: "Forbidden" };

/** Only a spreadsheet has pairs among its edges, and only other formats a position in one value. */
function roleNames({ kind, table }: Plan): Partial<Record<Role, string>> {
  const sheet = !table.kind;
  const place = {
    x: "x or longitude",
    y: "y or latitude",
    ...(!sheet && { position: "Position" }),
  };
  return {
    edges: { ...ENDS, cost: "Cost", reverseCost: "Cost backwards", ...(sheet && STAKE), ...PINS },
    existing: ENDS,
    pairs: { ...ENDS, ...STAKE },
    vertices: {
      vertex: "Vertex",
      label: "Label",
      penalty: "Penalty",
      required: "Required",
      root: "Root",
      group: "Group",
      grant: "Grant of the group",
      cap: "Cap of the group",
      linkCost: "Cost of its link",
      ...place,
    },
    terminals: { vertex: "Vertex", ...place },
    roots: { vertex: "Vertex", label: "Label", ...place },
    unused: {},
  }[kind];
}

/** A format may say whether a row has two ends or one. */
function kindNames({ roles, shapes }: Table): Partial<Record<Kind, string>> {
  const { edges, existing, pairs, vertices, terminals, roots, unused } = KIND_NAMES;
  if (shapes) return { edges, existing, unused };
  if (roles.source) return { edges, existing, pairs, unused };
  return (roles.vertex ?? roles.x) ? { vertices, terminals, roots, unused } : KIND_NAMES;
}

function cellText(cell: unknown): string {
  const text = typeof cell === "string" ? cell : (JSON.stringify(cell) ?? "");
  return text.length > CELL_LENGTH ? `${text.slice(0, CELL_LENGTH)}…` : text;
}

/** `read` is the table as its reader gave it. The row on `faultyLine` is shown too. */
export function tablePreview(
  draft: Draft,
  read: Table,
  change: (choices: Choices) => void,
  faultyLine?: number,
): TemplateResult | typeof nothing {
  const plan = draft.plans.get(read);
  if (!plan) return nothing;
  const { table, kind, roles } = plan;
  const names = roleNames(plan);
  const roleOf = new Map(Object.entries(roles).map(([role, column]) => [column, role as Role]));
  const columns = table.columns.filter((column, c) => c < COLUMNS_SHOWN || roleOf.has(column));
  const faulty = faultyLine === undefined ? -1 : table.lines.indexOf(faultyLine);
  const rows = [
    ...table.lines.slice(0, ROWS_SHOWN).keys(),
    ...(faulty >= ROWS_SHOWN ? [faulty] : []),
  ];

  // The format's own ends and ids are what its other tables refer to.
  const fixed = (["source", "target", "vertex", "x", "y"] as const).filter(
    (role) => table.roles[role],
  );
  const free = Object.entries(names).filter(([role]) => !fixed.some((other) => other === role));
  const roleField = (column: Column): unknown => {
    const role = roleOf.get(column);
    if (role && fixed.some((other) => other === role))
      return html`<div class="fixed">${names[role]}</div>`;
    const use = (value: string): void =>
      change(withRole(draft, read, plan, column, (value as Role | "") || undefined));
    return choose(
      { "": "Not used", ...Object.fromEntries(free) },
      role ?? "",
      use,
      `Role of ${column.name || "the unnamed column"}`,
    );
  };
  const look = (column: Column): string => (roleOf.has(column) ? "used" : "muted");
  const title = table.layer ? `${table.name} of ${table.layer}` : table.name;
  const hidden = table.columns.length - columns.length;

  return html`<div class="table" role="group" aria-label=${title || "Table"}>
    <div class="line">
      <label class="line"
        >${title ? html`<span><b>${title}:</b> each row is</span>` : "Each row is"}
        ${choose(kindNames(read), kind, (value) => change(withKind(draft, read, plan, value as Kind)))}
      </label>
      <span class="muted"
        >${counted(table.length, "row")}${hidden > 0 ? `, and ${counted(hidden, "more column")}` : ""}</span
      >
      ${plan.doubt ? html`<button @click=${() => change(withConsent(draft, read, plan))}>Keep these roles</button>` : nothing}
    </div>
    <div
      class="cells"
      tabindex="0"
      role="group"
      aria-label="First rows"
      ?hidden=${kind === "unused" || columns.length === 0}
    >
      <table>
        <tr>
          ${columns.map((column) => html`<td class=${look(column)}>${roleField(column)}</td>`)}
        </tr>
        <tr>
          ${columns.map((column) => html`<th scope="col" class=${look(column)}>${cellText(column.name) || "(no name)"}</th>`)}
        </tr>
        ${rows.map(
          (row) =>
            html`<tr class=${row === faulty ? "faulty" : ""}>
              ${columns.map((column) => html`<td class=${look(column)}>${cellText(column.cells[row])}</td>`)}
            </tr>`,
        )}
      </table>
    </div>
  </div>`;
}

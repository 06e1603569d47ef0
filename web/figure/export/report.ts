// One page to print: the picture of an answer, its legend and its totals.
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import { metresPerUnit } from "../../formats/globe.ts";
import { boundsOf } from "../layout/layout.ts";
import { legendOf, SIGN_BOX } from "../legend.ts";
import { FONT, LIGHT } from "../palette.ts";
import { RULE_NAMES } from "../picture/marks/rules.ts";
import { sceneOf, withoutRules } from "../picture/scene.ts";
import { tag } from "../picture/svg.ts";
import { type Totals, totalsOf } from "../totals.ts";
import { amount, describeLength, describeResult } from "../words.ts";
import { escape, toMarkup, toSvg } from "./svg.ts";

/** In pixels, within the margins of both A4 and Letter: all of it, the heading and legend, and a row. */
const PAGE = { width: 700, height: 940, words: 190, row: 24, leastPicture: 380 };

const STYLE = `@page{margin:12mm}body{max-width:${PAGE.width}px;margin:16px auto;padding:0 12px;font:13px/1.4 ${FONT};color:${LIGHT.ink};background:#fff}
h1{margin:0;font-size:20px}p{margin:4px 0}body>svg{display:block;width:100%;height:auto;margin:8px 0}
.legend{display:flex;flex-wrap:wrap;gap:0 14px}.legend span{display:flex;align-items:center;gap:4px}
table{width:100%;margin-top:10px;border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:2px 4px;border-bottom:1px solid ${LIGHT.edge};text-align:right}th:first-child{text-align:left;overflow-wrap:anywhere}
tbody th{font-weight:400}tbody tr:last-child>*{font-weight:700}
@media print{body{margin:0 auto;padding:0}}@media(max-width:480px){table{font-size:11px}}`;

const money = (value: number): string => amount(value < 1000 ? value : Math.round(value));

function tableRows(instance: Instance, answer: Evaluation): string[] {
  const totals = totalsOf(instance, answer);
  const columns: [heading: string, field: keyof Totals, write: (value: number) => string][] = [
    ["Length", "metres", describeLength],
    ["Cost", "cost", money],
    ["Met", "met", amount],
    ["Unmet", "unmet", amount],
    ["Penalties", "penalty", money],
  ];
  if (!metresPerUnit(instance.map)) columns.shift();
  const row = (name: string, parts: Totals[]): string => {
    const cells = columns.map(([, field, write]) =>
      write(parts.reduce((sum, part) => sum + part[field], 0)),
    );
    return `<tr><th scope="row">${escape(name)}</th>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  };
  const named = [...totals].flatMap(([name, own]) => (name === null ? [] : row(name, [own])));
  const rest = totals.get(null);
  return [
    `<thead><tr><td></td>${columns.map(([heading]) => `<th scope="col">${heading}</th>`).join("")}</tr></thead>`,
    ...named,
    ...(rest && named.length > 0 ? [row("Shared", [rest])] : []),
    row("Total", [...totals.values()]),
  ];
}

/** A standalone HTML page. It needs no DOM. */
export function writeReport(instance: Instance, answer: Result): string {
  const whole = sceneOf(instance, answer);
  const scene = instance.map
    ? { ...whole, marks: [...withoutRules(whole).marks, RULE_NAMES] }
    : whole;
  const rows = tableRows(instance, answer);
  const box = boundsOf(scene.graph);
  const fitting = Math.min(
    PAGE.height - PAGE.words - PAGE.row * rows.length,
    (PAGE.width * box.height) / box.width || 0,
  );
  const size = { width: PAGE.width, height: Math.round(Math.max(PAGE.leastPicture, fitting)) };
  const legend = legendOf(instance, answer, LIGHT).map(([name, sign]) => {
    const paths = sign.map((attributes) => tag("path", attributes));
    return `<span>${toMarkup(tag("svg", SIGN_BOX, paths))}${name}</span>`;
  });
  const title = escape(instance.title ?? "Plan");
  const isNamed = instance.rules?.some(({ name }) => name);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
${instance.description ? `<p>${escape(instance.description)}</p>` : ""}
<p>${describeResult(answer)}</p>
${toSvg(scene, { ...size, palette: { ...LIGHT, paper: "#fff" } })}
<p class="legend">${legend.join("")}</p>
<table>${rows.join("\n")}</table>
${isNamed ? "<p>Each row counts the edges that serve it alone, and its penalties include a lost grant. Shared has the rest.</p>" : ""}
</body>
</html>
`;
}

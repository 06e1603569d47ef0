import { css, html, type TemplateResult } from "lit";
import { percent } from "../../course/exercise/question.ts";
import {
  type HandIn,
  labelOf,
  onePerStudent,
  questionsIn,
  scoreAt,
} from "../../course/homework/hand-in.ts";
import type { Homework } from "../../course/homework/homework.ts";
import { TASK_LABELS } from "../share/course/part-form.ts";

export const tableStyles = css`
  .wide {
    overflow-x: auto;
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 2px 10px;
    border-bottom: 1px solid var(--pf-line);
    font-weight: 400;
    text-align: right;
  }
  thead {
    color: var(--pf-muted);
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
  }
  th button.quiet {
    padding: 0;
    color: var(--pf-forest);
    text-decoration: underline;
  }
  th .error {
    min-width: 180px;
    font-size: 12.5px;
  }
`;

function table(name: string, columns: string[], rows: unknown[][]): TemplateResult {
  return html`<div class="wide" tabindex="0" role="group" aria-label=${name}>
    <table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([first, ...cells]) =>
            html`<tr>
              <th scope="row">${first}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

const shown = (score?: number): string => (score === undefined ? "" : `${percent(score)}%`);

export function byStudent(
  handIns: readonly HandIn[],
  view: (handIn: HandIn) => void,
): TemplateResult {
  const questions = questionsIn(handIns);
  const sorted = [...handIns].sort((a, b) => a.name.localeCompare(b.name));
  const rows = sorted.map((handIn) => [
    html`<button class="quiet" title="See the answers" @click=${() => view(handIn)}>
        ${handIn.name}
      </button>
      ${handIn.remarks.map((remark) => html`<p class="error">${remark}</p>`)}`,
    html`<b>${shown(handIn.report.score)}</b>`,
    ...questions.map((asked) => shown(scoreAt(handIn, asked))),
  ]);
  return table("Results by student", ["Student", "Score", ...questions.map(labelOf)], rows);
}

export function byQuestion(handIns: readonly HandIn[], { parts }: Homework): TemplateResult {
  const counted = onePerStudent(handIns);
  const rows = questionsIn(counted).map((asked) => {
    const scores = counted.flatMap((handIn) => scoreAt(handIn, asked) ?? []);
    const [right, wrong] = [1, 0].map((value) => scores.filter((score) => score === value).length);
    const mean = scores.reduce((sum, score) => sum + score) / scores.length;
    const { task, text } = parts[asked.part - 1];
    return [
      html`${labelOf(asked)} ${TASK_LABELS[task]}
        <p class="muted">${asked.question === 1 ? text : ""}</p>`,
      shown(asked.weight),
      shown(mean),
      right,
      scores.length - right - wrong,
      wrong,
    ];
  });
  const columns = ["Question", "Weight", "Mean", "Right", "Partly right", "Wrong"];
  return html`${table("Results by question", columns, rows)}
    <p class="muted" ?hidden=${counted.length === handIns.length}>
      Of several codes under one name, this table counts the first.
    </p>`;
}

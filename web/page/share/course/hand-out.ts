// How a homework reaches the class.
import { html, nothing, type TemplateResult } from "lit";
import { canVary } from "../../../course/exercise/part.ts";
import { heldBack, WEIGHTING } from "../../../course/homework/homework.ts";
import { type Shared, writeLink } from "../../../formats/link/index.ts";
import type { Workspace } from "../../controls/view.ts";
import { siteAddress } from "../../site.ts";
import { checkbox, choices } from "../fields.ts";
import "../output.ts";
import type { Draft, Route } from "./draft.ts";
import { amountField, words } from "./part-form.ts";

const ROUTES: Record<Route, string> = {
  practice: "Practice",
  handin: "Hand-in codes",
  scorm: "SCORM",
  moodle: "Moodle quiz",
  edx: "Open edX",
  worksheet: "Worksheet",
};

const ADVICE: Record<Route, string> = {
  practice: "Students see the answers and the reasons as they go. Nothing is collected.",
  handin:
    "Needs no platform. Students see no answers, and end with a short code that they send you. You paste the codes into the marking page.",
  scorm:
    "Upload this as a SCORM package. The platform gets one grade, and each answer. The student’s browser marks it, so for marks that count take Moodle quiz.",
  moodle:
    "For marks that count, since Moodle keeps the key. Import this into the question bank as Moodle XML, and add one random question from each part’s category to a quiz. Allow one attempt, since Moodle shows the answers after each.",
  edx: "Paste this over the XML of a Custom JavaScript problem. The student’s browser marks it, which does not suit exams.",
  worksheet: "A page to print, with a sheet for each variant. The answer keys come last.",
};

const FORMS = { link: "Link", embed: "Embed", file: "File" };

interface HandOut {
  readonly workspace: Workspace;
  readonly draft: Draft;
  readonly change: (changes: Partial<Draft>) => void;
  /** The checked homework, or why there is none. Nothing while the first check runs. */
  readonly ready?: Shared | string;
  /** The draft has changed since. */
  readonly stale: boolean;
}

function options({ workspace, draft, change }: HandOut): unknown {
  const { route, variants, varied, parts } = draft;
  if (route === "moodle" || route === "worksheet")
    return words(
      "Variants, such as 7 or 1-30",
      variants[route],
      (text) => change({ variants: { ...variants, [route]: text } }),
      1,
    );
  const passMark = amountField(
    workspace.store,
    "Pass mark, in %",
    draft.mastery,
    (mastery) => change({ mastery }),
    [0, 100],
  );
  const shown = checkbox(
    "Show the answers, though that lets students raise their grade",
    draft.showsAnswers,
    (showsAnswers) => change({ showsAnswers }),
  );
  return html`${parts.some(canVary) ? checkbox("Give each student other numbers", varied, (on) => change({ varied: on })) : nothing}
  ${route === "scorm" || route === "edx" ? shown : choices("As", FORMS, draft.form, (form) => change({ form: form as Draft["form"] }))}
  ${route === "scorm" ? html`<div class="chips">${passMark}</div>` : nothing}`;
}

function marking({ draft, change, ready }: HandOut): TemplateResult {
  const page = `${siteAddress()}mark.html`;
  const link = html`<p>
    <a href=${typeof ready === "object" ? writeLink(ready, page) : page} target="_blank"
      >Open the marking page</a
    >, and bookmark it for when the codes come in.
  </p>`;
  return html`${words("Marking password. Note it down, and keep it from the students.", draft.password, (password) => change({ password }), 1)}
  ${siteAddress() ? link : html`<p>The marking page is mark.html, on any copy of the site.</p>`}`;
}

export function handOut(form: HandOut): TemplateResult {
  const { workspace, draft, change, ready, stale } = form;
  const { route } = draft;
  const kind = route === "practice" || route === "handin" ? draft.form : route;
  const variants = route === "moodle" || route === "worksheet" ? draft.variants[route] : "";
  const output = html`<pf-share-output
    ?inert=${stale}
    .workspace=${workspace}
    .shared=${ready}
    .kind=${kind}
    .variants=${variants}
  ></pf-share-output>`;
  const isWeighed = route !== "moodle" && route !== "worksheet" && draft.parts.length > 1;
  const showsAnswers =
    route === "practice" || (draft.showsAnswers && (route === "scorm" || route === "edx"));
  const held = [...heldBack(showsAnswers ? [] : draft.parts).values()];
  return html`<h3>Hand it out</h3>
    ${choices("For", ROUTES, route, (id) => change({ route: id as Route }))}
    <p class="muted">${ADVICE[route]} ${isWeighed ? WEIGHTING : ""}</p>
    ${held.map((reason) => html`<p class="caution" role="status">${reason} Give it another network, or hand out the link for practice after the deadline.</p>`)}
    ${options(form)}
    ${typeof ready === "string" ? html`<p class="error" role="alert">${ready}</p>` : ready && output}
    ${route === "handin" ? marking(form) : nothing}`;
}

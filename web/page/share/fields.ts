// What the author can choose in the share dialog.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { modeOf, type Settings, type Task } from "../../course/embed/settings.ts";
import { ALGORITHMS, METHODS } from "../../figure/methods.ts";
import type { Shared } from "../../formats/link/index.ts";
import { optionsOf, type Workspace } from "../controls/view.ts";
import { panelsFor, TABS } from "../panels/table.ts";

export interface Form {
  readonly settings: Settings;
  /** A key of OUTPUTS. */
  readonly output: string;
  /** Of the preview's answer. */
  readonly stepCount: number;
  /** `undefined` takes a setting away. */
  readonly change: (changes: Partial<Settings>) => void;
}

export interface Sharing {
  readonly shared: Shared;
  /** The site's address. */
  readonly base: string;
  readonly workspace: Workspace;
  /** Runs what a button does, and shows the words that it returns, or its error. */
  readonly act: (action: () => Promise<string>) => void;
}

type Field = (form: Form) => TemplateResult | typeof nothing;

/** One of a few, as a row of buttons. `labels` is by value. */
export function choices(
  legend: string,
  labels: Record<string, string>,
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const chips = Object.entries(labels).map(
    ([value, label]) =>
      html`<label class="chip ${value === chosen ? "chosen" : ""}">
        <input
          type="radio"
          name=${legend}
          .checked=${live(value === chosen)}
          @change=${() => choose(value)}
        />${label}
      </label>`,
  );
  return html`<fieldset>
    <legend>${legend}</legend>
    <div class="chips">${chips}</div>
  </fieldset>`;
}

/** The first of `labels` is the default, which a link need not carry. */
function list(name: string, label: string, labels: Record<string, string>): Field {
  return ({ settings, change }) => {
    const pick = ({ target }: Event): void => {
      const { value, selectedIndex } = target as HTMLSelectElement;
      change({ [name]: selectedIndex === 0 ? undefined : value });
    };
    return html`<label class="field"
      ><span>${label}</span
      ><select @change=${pick}>
        ${optionsOf(labels, settings[name])}
      </select></label
    >`;
  };
}

const MODE_LABELS = { view: "Picture", play: "Playback", edit: "Editor", exercise: "Exercise" };

const ALGORITHM_LABELS = Object.fromEntries(
  (["best", ...ALGORITHMS] as const).map((id) => [id, METHODS[id].name]),
);

const mode: Field = ({ settings, change }) =>
  choices("Mode", MODE_LABELS, modeOf(settings), (mode) => {
    const dropped = ["panels", "task", "seed", "questions", "retry", "mastery"];
    change({ ...Object.fromEntries(dropped.map((name) => [name, undefined])), mode });
  });

/** A field for exercises alone, or for all the other modes. */
const when =
  (exercise: boolean, field: Field): Field =>
  (form) =>
    (modeOf(form.settings) === "exercise") === exercise ? field(form) : nothing;

const TASK_LABELS: Record<Task, string> = {
  build: "Build",
  predict: "Predict",
  prune: "Prune",
  rounds: "Second round",
};

const forScorm =
  (field: Field): Field =>
  (form) =>
    form.output === "scorm" ? when(true, field)(form) : nothing;

const mastery: Field = ({ settings, change }) => {
  const set = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    if (field.reportValidity())
      change({ mastery: field.value === "" ? undefined : String(field.valueAsNumber) });
  };
  return html`<label class="field">
    <span>Pass mark, in %</span>
    <input
      type="number"
      min="0"
      max="100"
      placeholder="None"
      .value=${settings.mastery ?? ""}
      @input=${set}
    />
  </label>`;
};

const step: Field = ({ settings, stepCount, change }) => {
  const last = Math.max(0, stepCount - 1);
  const at = Math.min(Number(settings.step ?? last), last);
  const text = at === last ? "the answer" : at === 0 ? "the beginning" : `step ${at}`;
  const slide = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    change({ step: Number(value) === last ? undefined : value });
  };
  return html`<label class="field wide">
    <span>Start at <b aria-hidden="true">${text}</b></span>
    <input
      type="range"
      max=${last}
      aria-valuetext=${text}
      .value=${live(String(at))}
      ?disabled=${last === 0}
      @input=${slide}
    />
  </label>`;
};

const panels: Field = ({ settings, change }) => {
  const shown = panelsFor(modeOf(settings), settings.panels);
  const usual = TABS.filter(({ modes }) => modes.includes(modeOf(settings)));
  const names = (tabs: typeof TABS): string => tabs.map(({ id }) => id).join(",");
  const boxes = TABS.map((tab) => {
    const toggle = (): void => {
      const kept = TABS.filter((other) => shown.includes(other) !== (other === tab));
      change({ panels: names(kept) === names(usual) ? undefined : names(kept) });
    };
    return html`<label class="box">
      <input type="checkbox" .checked=${live(shown.includes(tab))} @change=${toggle} />${tab.label}
    </label>`;
  });
  return html`<fieldset class="wide">
    <legend>Panels</legend>
    <div class="chips">${boxes}</div>
  </fieldset>`;
};

/** In the order shown. Each sets a name in `SETTINGS`. */
export const FIELDS: readonly Field[] = [
  mode,
  when(false, list("algorithm", "Algorithm", ALGORITHM_LABELS)),
  when(true, list("task", "Task", TASK_LABELS)),
  when(true, list("seed", "Numbers", { "": "As drawn", student: "Per student" })),
  forScorm(list("retry", "A new attempt", { same: "Same numbers", new: "New numbers" })),
  forScorm(mastery),
  list("theme", "Theme", { auto: "The reader's", light: "Light", dark: "Dark" }),
  when(false, step),
  when(false, panels),
];

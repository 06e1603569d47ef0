// How a link, an embed or a file opens.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { modeOf, type Settings } from "../../course/embed/settings.ts";
import { ALGORITHMS, METHODS } from "../../figure/methods.ts";
import { panelsFor, TABS } from "../panels/table.ts";

export interface Form {
  readonly settings: Settings;
  /** Of the preview's answer. */
  readonly stepCount: number;
  /** `undefined` takes a setting away. */
  readonly change: (changes: Partial<Settings>) => void;
}

type Field = (form: Form) => TemplateResult;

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

/** One of several, as a list that drops down. */
export function select(
  label: string,
  labels: Record<string, string>,
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  const options = Object.entries(labels).map(
    ([value, text]) =>
      html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
  );
  const pick = ({ target }: Event): void => choose((target as HTMLSelectElement).value);
  return html`<label class="field"
    ><span>${label}</span
    ><select @change=${pick}>
      ${options}
    </select></label
  >`;
}

export function checkbox(
  label: string,
  checked: boolean,
  set: (checked: boolean) => void,
): TemplateResult {
  return html`<label class="box"
    ><input
      type="checkbox"
      .checked=${live(checked)}
      @change=${() => set(!checked)}
    />${label}</label
  >`;
}

/** The first of `labels` is the default, which a link need not carry. */
function list(name: string, label: string, labels: Record<string, string>): Field {
  const [usual] = Object.keys(labels);
  return ({ settings, change }) =>
    select(label, labels, settings[name] ?? usual, (value) =>
      change({ [name]: value === usual ? undefined : value }),
    );
}

const MODE_LABELS = { view: "Picture", play: "Playback", edit: "Editor" };

const ALGORITHM_LABELS = Object.fromEntries(
  (["best", ...ALGORITHMS] as const).map((id) => [id, METHODS[id].name]),
);

export const modeField: Field = ({ settings, change }) =>
  choices("Opens as", MODE_LABELS, modeOf(settings), (mode) => change({ panels: undefined, mode }));

const step: Field = ({ settings, stepCount, change }) => {
  const last = Math.max(0, stepCount - 1);
  const at = Math.min(Number(settings.step ?? last), last);
  const text = at === last ? "the answer" : at === 0 ? "the beginning" : `step ${at}`;
  const slide = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    change({ step: Number(value) === last ? undefined : value });
  };
  return html`<label class="field">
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
    return checkbox(tab.label, shown.includes(tab), toggle);
  });
  return html`<fieldset>
    <legend>Panels</legend>
    <div class="chips">${boxes}</div>
  </fieldset>`;
};

/** In the order shown. Each sets a name in `SETTINGS`. */
export const MORE_FIELDS: readonly Field[] = [
  list("algorithm", "Algorithm", ALGORITHM_LABELS),
  list("theme", "Theme", { auto: "The reader's", light: "Light", dark: "Dark" }),
  step,
  panels,
];

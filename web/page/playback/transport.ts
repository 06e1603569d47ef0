import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { isBare } from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { longestSentence, sentenceAt, whyNoSteps } from "../../figure/steps/sentences.ts";
import { growthAfter, stepsOf } from "../../figure/steps/steps.ts";
import { type Action, runKey } from "../controls/action.ts";
import { icon } from "../controls/icons.ts";
import { reactive, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { Player } from "./player.ts";
import { scrubberStyles, scrubberTrack } from "./scrubber.ts";
import { transportStyles } from "./transport-styles.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4];
/** After a stall or a spell in a hidden tab, the playback goes on from where it was. */
const LONGEST_FRAME_MS = 500;
/** A drag that comes this near a step, in pixels, lands on it. */
const SNAP = 3;

/** The bottom row: the playback's buttons, its scrubber and the sentence for the step. */
export default class Transport extends View {
  static override properties = reactive("trackWidth", "lentTab");
  static override styles = [scrubberStyles, transportStyles];

  declare private trackWidth?: number;
  declare private lentTab?: boolean;
  private player!: Player;
  private nextFrame = 0;
  private readonly sizes = new ResizeObserver(
    ([{ contentRect }]) => (this.trackWidth = Math.max(0, contentRect.width - 16)),
  );

  protected override dependsOn({ solver, cursor }: State): unknown[] {
    return [solver.result, solver.status, cursor];
  }

  protected override whileShown(): (() => void)[] {
    this.player = new Player(this.store, () => this.followPlayer());
    return [
      this.player.connect(),
      this.workspace.graph.offer(() => [
        { heading: "Playback", actions: Object.values(this.actions()) },
      ]),
      (): void => this.sizes.disconnect(),
    ];
  }

  protected override updated(): void {
    const scrubber = this.renderRoot.querySelector(".scrubber");
    if (scrubber) this.sizes.observe(scrubber);
  }

  private followPlayer(): void {
    this.requestUpdate();
    cancelAnimationFrame(this.nextFrame);
    const still = matchMedia("(prefers-reduced-motion: reduce)");
    let before: number | undefined;
    const tick = (now: number): void => {
      this.nextFrame = requestAnimationFrame(tick);
      if (this.workspace.graph.busy) return;
      this.player.advance(Math.min(LONGEST_FRAME_MS, now - (before ?? now)), !still.matches);
      before = now;
    };
    if (this.player.playing) this.nextFrame = requestAnimationFrame(tick);
  }

  /** The start of the round after this step, or of the last one before it. */
  private roundBeside(way: 1 | -1): number {
    const { result } = this.state.solver;
    const steps = result ? stepsOf(result) : [];
    let step = this.player.step + way;
    while (step > 0 && step < steps.length && steps[step].kind !== "start") step += way;
    return step;
  }

  private actions(): Record<"back" | "play" | "next", Action> {
    const { player } = this;
    const disabled = player.last < 1;
    const [label, icon] = player.playing
      ? (["Pause", "pause"] as const)
      : (["Play", "play"] as const);
    return {
      back: {
        label: "Previous step",
        icon: "back",
        keys: [","],
        disabled,
        run: () => player.back(),
      },
      play: {
        label,
        icon,
        keys: ["K", " "],
        disabled,
        run: () => (player.playing ? player.pause() : player.play()),
      },
      next: {
        label: "Next step",
        icon: "next",
        keys: ["."],
        disabled,
        run: () => player.goTo(player.step + 1),
      },
    };
  }

  /** In the row, the keys of a slider count too. */
  private press(event: KeyboardEvent): void {
    const { player } = this;
    const { target, key } = event;
    const isOwn =
      target instanceof HTMLSelectElement || (target instanceof HTMLButtonElement && key === " ");
    if (isOwn || player.last < 1) return;
    const { back, play, next } = this.actions();
    const goTo = (keys: string[], step: number): Action => ({
      label: "Step",
      keys,
      run: () => player.goTo(step),
    });
    const sliding = [
      { ...back, keys: ["ArrowLeft", "ArrowDown"] },
      { ...next, keys: ["ArrowRight", "ArrowUp"] },
      goTo(["Home"], 0),
      goTo(["End"], player.last),
      goTo(["PageUp"], this.roundBeside(1)),
      goTo(["PageDown"], this.roundBeside(-1)),
    ];
    runKey([back, play, next, ...sliding], event);
  }

  private scrub(result: Result, position: number): void {
    const steps = stepsOf(result);
    const [nearest, step] = [Math.round(position), Math.floor(position)];
    const away = (Math.abs(position - nearest) * (this.trackWidth ?? 0)) / (steps.length - 1);
    const between = away > SNAP && growthAfter(steps, step) > 0;
    this.store.seek(between ? { step, fraction: position - step } : { step: nearest, fraction: 0 });
  }

  /** Where the tab is not there of itself, as in `play` mode, this adds it and takes it away again. */
  private async toggleSteps(): Promise<void> {
    const { host, tabs } = this.workspace;
    const lend = !host.hasAttribute("panels") && host.getAttribute("mode") !== "edit";
    if (lend) host.setAttribute("panels", "steps");
    else if (this.lentTab) host.removeAttribute("panels");
    this.lentTab = lend;
    await new Promise(requestAnimationFrame);
    tabs.send("steps");
  }

  /** An author who names the tabs and leaves this one out does not want it. */
  private stepsButton(): unknown {
    if (!/\bsteps\b/.test(this.workspace.host.getAttribute("panels") ?? "steps")) return nothing;
    return html`<button
      class="quiet steps"
      aria-pressed=${this.lentTab ? "true" : nothing}
      @click=${() => this.toggleSteps()}
    >
      ${icon("steps")} Steps
    </button>`;
  }

  private button(
    { label, icon: name = "play", run }: Action,
    idle: boolean,
    look = "icon",
  ): TemplateResult {
    // A disabled button would drop the keyboard's focus at either end.
    return html`<button
      class=${look}
      aria-label=${label}
      title=${label}
      aria-disabled=${idle}
      @click=${() => idle || run()}
    >
      ${icon(name)}
    </button>`;
  }

  private scrubber(result: Result): TemplateResult {
    const { player } = this;
    const position = Math.min(player.last, player.step + (this.state.cursor?.fraction ?? 0));
    return html`${scrubberTrack(result, position, this.trackWidth ?? 0)}
      <input
        type="range"
        aria-label="Step"
        aria-valuetext="${player.step} of ${player.last}"
        min="0"
        max=${player.last}
        step="any"
        .value=${live(String(position))}
        @input=${(event: Event) => this.scrub(result, (event.target as HTMLInputElement).valueAsNumber)}
        @change=${() => player.speak()}
      />`;
  }

  private sentence(): string {
    const { solver, cursor } = this.state;
    const { result, status } = solver;
    if (!result || (!result.trace && status === "solving")) return "";
    if (this.player.last < 1) return whyNoSteps(result, status === "stopped");
    const { instance } = this.store;
    if (cursor) return sentenceAt(instance, result, this.player.step);
    return isBare(instance)
      ? "Add a demand, and the algorithm has something to decide."
      : "Press play to watch the algorithm decide what to build.";
  }

  protected override render(): TemplateResult {
    const { player } = this;
    const { solver, cursor } = this.state;
    const { result, status } = solver;
    const idle = player.last < 1;
    const telling = cursor !== undefined || (idle && result !== undefined && status !== "solving");
    const atStart = idle || (player.step === 0 && !cursor?.fraction);
    const unasked = isBare(this.store.instance) && !cursor;
    const setSpeed = (event: Event): void =>
      void (player.speed = Number((event.target as HTMLSelectElement).value));
    const { back, play, next } = this.actions();
    const first: Action = { label: "Go to the start", icon: "first", run: () => player.goTo(0) };
    const last: Action = {
      label: "Show the answer",
      icon: "last",
      run: () => this.store.seek(undefined),
    };
    return html`<div
      class="row"
      role="group"
      aria-label="Playback"
      @keydown=${(event: KeyboardEvent) => this.press(event)}
    >
      <div class="buttons">
        ${this.button(first, atStart, "icon rare")} ${this.button(back, atStart)}
        ${this.button(play, idle, "primary play")}
        ${this.button(next, idle || player.step === player.last)}
        ${this.button(last, idle || !cursor, "icon rare")}
      </div>
      <div class="scrubber">${result && !idle && !unasked ? this.scrubber(result) : nothing}</div>
      <div class="extras">
        <select class="rare" aria-label="Speed" title="Speed" @change=${setSpeed}>
          ${SPEEDS.map((speed) => html`<option value=${speed} ?selected=${speed === player.speed}>${speed}×</option>`)}
        </select>
        ${this.stepsButton()}
      </div>
      <p
        class="sentence ${cursor ? "" : "muted"} ${telling ? "" : "invitation"}"
        tabindex="0"
        data-longest=${result && cursor && !idle ? longestSentence(result, this.store.instance) : ""}
      >
        <span>${guard([result, status, cursor?.step], () => this.sentence())}</span>
      </p>
    </div>`;
  }
}

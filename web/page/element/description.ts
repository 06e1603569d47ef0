import { html, nothing, type TemplateResult } from "lit";
import { isRooted, type Rule } from "../../../wasm/instance/index.ts";
import { without } from "../../figure/items.ts";
import { rolesOf } from "../../figure/picture/roles.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { ruleSentence } from "../../figure/rule-kinds.ts";
import { amount, describeDemand, listed } from "../../figure/words.ts";
import { define, View } from "../controls/view.ts";
import { type Outcome, outcomeAt } from "../playback/outcome.ts";

const MOST_LINES = 100;
/** The text is for reading at leisure, so it waits until the picture rests. */
const PAUSE_MS = 300;

function list<T>(name: string, all: readonly T[], line: (item: T) => string): unknown {
  if (all.length === 0) return nothing;
  const rest = all.length - MOST_LINES;
  return html`<ul aria-label=${name}>
    ${all.slice(0, MOST_LINES).map((item) => html`<li>${line(item)}</li>`)}
    ${rest > 0 ? html`<li>and ${amount(rest)} more</li>` : nothing}
  </ul>`;
}

/** It says only what the scene shows, since an exercise's answer must stay hidden. */
function describe(
  { instance, graph, built, unmet, root }: Scene,
  open?: Outcome["open"],
): TemplateResult {
  const { ids, ends, costs } = graph;
  const alone = without([...ids.keys()], [...ends]).map((v) => ids[v]);
  const edge = (e: number): string => {
    const { required, forbidden } = instance.edges[e];
    const pin = required ? ", required" : forbidden ? ", forbidden" : "";
    return `${ids[ends[2 * e]]} to ${ids[ends[2 * e + 1]]}, cost ${amount(costs[e])}${pin}`;
  };
  const demand = (d: number): string => {
    const asked = instance.demands[d];
    const price = asked.required ? "required" : `penalty ${amount(rolesOf(instance).stakes[d])}`;
    const lost = open ? ": given up" : ": unmet";
    const standing = open?.has(asked.id) ? ": not met yet" : unmet?.has(asked.id) ? lost : ": met";
    return `${describeDemand(asked)}, ${price}${unmet ? standing : ""}`;
  };
  const rule = (given: Rule): string => ruleSentence(given, instance);
  const rootIs = instance.roots
    ? "The roots are"
    : isRooted(instance)
      ? "The root is"
      : "The solver chose the root";
  return html`${root === undefined ? nothing : html`<p>${rootIs} ${listed(instance.roots ?? [root])}.</p>`}
  ${list("Demands", [...instance.demands.keys()], demand)}
  ${list("Rules", instance.rules ?? [], rule)} ${list("Edges built", built, edge)}
  ${list("Edges not built", without([...costs.keys()], built), edge)}
  ${list("Vertices without edges", alone, String)}`;
}

/** What the picture shows, as text for a screen reader. */
class Description extends View {
  private timer?: ReturnType<typeof setTimeout>;
  private scene?: Scene;

  protected override whileShown(): (() => void)[] {
    const leave = this.workspace.graph.drawn.subscribe(({ scene }) => {
      const last = this.scene;
      if (
        (["instance", "built", "unmet", "stale"] as const).every(
          (key) => scene[key] === last?.[key],
        )
      )
        return;
      this.scene = scene;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.requestUpdate(), PAUSE_MS);
    });
    return [leave, (): void => clearTimeout(this.timer)];
  }

  protected override render(): unknown {
    const { scene } = this;
    const { solver, cursor } = this.state;
    if (!scene) return nothing;
    const growing =
      scene.paid && solver.result && outcomeAt(scene.instance, solver.result, cursor?.step);
    return html`<div class="spoken" role="group" aria-label="The graph as text">
      ${describe(scene.stale ? { ...scene, built: [], unmet: undefined } : scene, growing?.open)}
    </div>`;
  }
}

define("pf-description", Description);

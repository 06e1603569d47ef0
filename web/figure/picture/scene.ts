import { type Instance, isBare, rootsOf } from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { NO_ITEMS } from "../items.ts";
import { drawnGraph } from "../layout/drawing.ts";
import type { Positions } from "../layout/stress.ts";
import { RULE_PLATES, RULE_THREADS } from "./marks/rules.ts";
import { MAP_MARKS, STANDARD_MARKS } from "./marks/standard.ts";
import type { Scene } from "./types.ts";

export type Answer = Pick<Result, "edges" | "unmet" | "root" | "fractions"> &
  Partial<Pick<Result, "ruleCharges">>;

export function sceneOf(instance: Instance, answer?: Answer, layout?: Positions): Scene {
  return {
    instance,
    graph: drawnGraph({ instance, layout }),
    built: answer?.edges ?? [],
    unmet: answer && new Set(answer.unmet),
    ruleCharges: answer?.ruleCharges,
    root: rootsOf(instance).at(0) ?? answer?.root,
    fractions: answer?.fractions,
    labelled: isBare(instance),
    stale: false,
    selection: NO_ITEMS,
    pointed: NO_ITEMS,
    marks: instance.map ? MAP_MARKS : STANDARD_MARKS,
  };
}

export function withoutRules(scene: Scene): Scene {
  const marks = scene.marks.filter((mark) => mark !== RULE_PLATES && mark !== RULE_THREADS);
  return { ...scene, marks };
}

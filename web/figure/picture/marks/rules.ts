// A rule is a plate that says what it charges, with a thread to a numbered tag on each member.
import { ruleDemands } from "../../../../wasm/instance/index.ts";
import { ruleHeadline, type RuleStanding, ruleStanding } from "../../rule-standing.ts";
import { demandNumbers } from "../../steps/names.ts";
import { clipped } from "../../words.ts";
import { LabelSpace, textWidth } from "../label-space.ts";
import { box, dash, type Outline } from "../outline.ts";
import { rolesOf } from "../roles.ts";
import { type Pixel, routePath } from "../routes.ts";
import { LEAST_WIDTH, type Plate, PLATE_TYPE, platesOf, TAG } from "../rule-places.ts";
import { group, type Paint, path, type Run, type Shape, text } from "../shape.ts";
import { type Frame, mark } from "../types.ts";
import { placedLabels } from "./labels.ts";

/** More threads than this would hide the graph, so they show only when the rule is picked. */
const MOST_THREADS = 12;
const MOST_STEPS = 16;
const INSET = 7;
const BAR = 4;

function isPicked({ scene }: Frame, { rule }: Plate): boolean {
  return scene.selection.rules.includes(rule) || scene.pointed.rules.includes(rule);
}

export const RULE_THREADS = mark("rule-threads", "edges", (frame) =>
  platesOf(frame).flatMap((plate) => {
    const picked = isPicked(frame, plate);
    const tags = picked || plate.tags.length <= MOST_THREADS ? plate.tags : [];
    const threads = tags.map((tag) => routePath([plate.centre, tag]));
    const strength = picked ? { width: 2 } : { width: 1.1, opacity: 0.75 };
    return path(threads, { stroke: frame.palette.amber, dashes: [9, 4, 0.1, 4], ...strength });
  }),
);

function tagsOf({ palette }: Frame, r: number, centres: readonly Pixel[]): Shape[] {
  const type = { size: r < 9 ? 10.5 : 9, weight: 700, centred: true };
  const boxes = centres.map(([x, y]) => box(x - TAG / 2, y - TAG / 2, TAG, TAG, 4));
  return [
    ...path(boxes, { fill: palette.amber }),
    ...centres.map(([x, y]) => text([x, y + 3.7], [[`${r + 1}`, palette.paper]], type)),
  ];
}

function barOf(
  { palette }: Frame,
  [x, y]: Pixel,
  length: number,
  standing?: RuleStanding,
): Shape[] {
  const { share = 0, steps = 1, due = false } = standing ?? {};
  const stretch = (part: number): Outline[] => (part > 0 ? [dash(x, y, part * length)] : []);
  const gaps = Array.from({ length: steps > MOST_STEPS ? 0 : steps - 1 }, (_, i) =>
    dash(x + ((i + 1) * length) / steps - 1, y, 2),
  );
  const bar: Paint = { width: BAR, cap: "butt" };
  return [
    ...path(stretch(1), { ...bar, stroke: palette.edge, opacity: 0.5 }),
    ...path(stretch(share), { ...bar, stroke: due ? palette.unmet : palette.amber }),
    ...path(gaps, { ...bar, stroke: palette.panel }),
  ];
}

function plateOf(frame: Frame, plate: Plate): Shape[] {
  const { palette, scene } = frame;
  const { rule, centre, width, height, tags } = plate;
  if (width === TAG)
    return tagsOf(frame, rule, [centre, ...(frame.width < LEAST_WIDTH ? [] : tags)]);
  const [left, top] = [centre[0] - width / 2, centre[1] - height / 2];
  const standing = ruleStanding(scene, rule);
  const { status = "", note = "", due = false } = standing ?? {};
  const fits = textWidth(status + note, PLATE_TYPE - 1) <= width - 2 * INSET;
  const reading: Run[] = [[status, due ? palette.unmet : palette.ink]];
  if (fits) reading.push([note, palette.muted]);
  const selected = scene.selection.rules.includes(rule);
  const title: Run = [ruleHeadline(scene.instance, rule), palette.ink];
  return [
    ...path([box(left, top, width, height, 8)], {
      fill: palette.panel,
      stroke: selected ? palette.focus : palette.amber,
      width: isPicked(frame, plate) ? 2 : 1,
    }),
    ...tagsOf(frame, rule, [[left + INSET + TAG / 2, top + 12], ...tags]),
    text([left + INSET + TAG + 5, top + 16], [title], { size: PLATE_TYPE, weight: 600 }),
    text([left + INSET, top + 31], reading, { size: PLATE_TYPE - 1 }),
    ...barOf(frame, [left + INSET, top + height - 7], width - 2 * INSET, standing),
  ];
}

export const RULE_PLATES = mark("rules", "top", (frame) =>
  platesOf(frame).map((plate) => group(plateOf(frame, plate))),
);

/** On paper nobody can look behind a plate, so a map has only each rule's name, amid its members. */
export const RULE_NAMES = mark("rule-names", "top", (frame) => {
  const { x, y, palette, scene } = frame;
  const { rules = [], demands } = scene.instance;
  const [numbers, { members, roots }] = [demandNumbers(demands), rolesOf(scene.instance)];
  const space = new LabelSpace(frame);
  for (const label of placedLabels(frame)) space.block(label.centre, label);
  for (const v of roots) space.block([x[v], y[v]], { width: TAG, height: TAG });
  const type = { size: 13, weight: 700, centred: true, halo: { colour: palette.paper, width: 4 } };
  return [...new Map(rules.map((rule) => [rule.name, rule]))].flatMap(([name, rule]) => {
    const vertices = ruleDemands(rule).flatMap((id) => members[numbers.get(id) ?? -1] ?? []);
    if (!name || vertices.length === 0) return [];
    const [atX, atY] = [x, y].map(
      (at) => vertices.reduce((sum, v) => sum + at[v], 0) / vertices.length,
    );
    const places = [0, -1, 1, -2, 2, -3, 3].map((line): Pixel => [atX, atY + 16 * line]);
    const centre = space.claim(places, {
      width: 1.1 * textWidth(clipped(name), type.size),
      height: type.size,
    });
    return centre ? text(centre, [[clipped(name), palette.amber]], type) : [];
  });
});

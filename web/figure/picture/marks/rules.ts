// A rule is a plate that says what it charges, with a thread to a numbered tag on each member.
import { ruleHeadline, type RuleStanding, ruleStanding } from "../../rule-standing.ts";
import { textWidth } from "../label-space.ts";
import { type Pixel, routePath } from "../routes.ts";
import { LEAST_WIDTH, type Plate, PLATE_TYPE, platesOf, TAG } from "../rule-places.ts";
import { boxPath, path, px, shape, type Shape } from "../shape.ts";
import { type Frame, mark } from "../types.ts";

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
    return path(
      tags.map((tag) => routePath([plate.centre, tag])),
      {
        stroke: frame.palette.amber,
        "stroke-width": picked ? 2 : 1.1,
        "stroke-dasharray": "9 4 0.1 4",
        opacity: picked ? undefined : 0.75,
      },
    );
  }),
);

function tagsOf({ palette }: Frame, r: number, centres: readonly Pixel[]): Shape[] {
  const type = { "font-size": r < 9 ? 10.5 : 9, "font-weight": 700, "text-anchor": "middle" };
  const boxes = centres.map(([x, y]) => boxPath(x - TAG / 2, y - TAG / 2, TAG, TAG, 4));
  return [
    ...path(boxes, { fill: palette.amber }),
    ...centres.map(([x, y]) =>
      shape("text", { x: px(x), y: px(y + 3.7), fill: palette.paper, ...type }, `${r + 1}`),
    ),
  ];
}

function barOf(
  { palette }: Frame,
  [x, y]: Pixel,
  length: number,
  standing?: RuleStanding,
): Shape[] {
  const { share = 0, steps = 1, due = false } = standing ?? {};
  const stretch = (part: number): string[] =>
    part > 0 ? [`M${px(x)} ${px(y)}h${px(part * length)}`] : [];
  const gaps = Array.from(
    { length: steps > MOST_STEPS ? 0 : steps - 1 },
    (_, i) => `M${px(x + ((i + 1) * length) / steps - 1)} ${px(y)}h2`,
  );
  const bar = { "stroke-width": BAR, "stroke-linecap": "butt" };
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
  const fits = textWidth(status + note, PLATE_TYPE - 1) <= 1.1 * (width - 2 * INSET);
  const reading = [
    shape("tspan", { fill: due ? palette.unmet : palette.ink }, status),
    shape("tspan", { fill: palette.muted }, fits ? note : ""),
  ];
  const selected = scene.selection.rules.includes(rule);
  const title = { fill: palette.ink, "font-size": PLATE_TYPE, "font-weight": 600 };
  return [
    ...path([boxPath(left, top, width, height, 8)], {
      fill: palette.panel,
      stroke: selected ? palette.focus : palette.amber,
      "stroke-width": isPicked(frame, plate) ? 2 : 1,
    }),
    ...tagsOf(frame, rule, [[left + INSET + TAG / 2, top + 12], ...tags]),
    shape(
      "text",
      { x: px(left + INSET + TAG + 5), y: px(top + 16), ...title },
      ruleHeadline(scene.instance, rule),
    ),
    shape("text", { x: px(left + INSET), y: px(top + 31), "font-size": PLATE_TYPE - 1 }, reading),
    ...barOf(frame, [left + INSET, top + height - 7], width - 2 * INSET, standing),
  ];
}

export const RULE_PLATES = mark("rules", "top", (frame) =>
  platesOf(frame).map((plate) => shape("g", {}, plateOf(frame, plate))),
);

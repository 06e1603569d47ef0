import { expect, test } from "vitest";
import { RULE_NAMES } from "../../../web/figure/picture/marks/rules.ts";
import { writeReport } from "../../../web/figure/export/report.ts";
import { LIGHT } from "../../../web/figure/palette.ts";
import { frameOf } from "../../../web/figure/picture/frame.ts";
import { hitTest } from "../../../web/figure/picture/hit.ts";
import { SCALE_BAR } from "../../../web/figure/picture/marks/scale-bar.ts";
import { sceneOf } from "../../../web/figure/picture/scene.ts";
import { sceneAt } from "../../../web/figure/moats/scene.ts";
import { draw } from "../../../web/figure/picture/picture.ts";
import { totalsOf } from "../../../web/figure/totals.ts";
import { parse, solve } from "../../../web/library/index.ts";

const SIZE = { width: 600, height: 400 };

test("a street is drawn, fitted and hit along its course, and the scale bar is true", async () => {
  const { instance } = await parse('WKT\n"LINESTRING (0 0, 0 900, 300 900, 300 0)"', {
    crs: "EPSG:2263",
  });
  const frame = frameOf(sceneOf(instance), SIZE, LIGHT);
  const { k, x, y } = frame.camera;
  expect(y - 900 * k).toBeGreaterThan(0);
  expect([
    hitTest(frame, [x + 150 * k, y - 900 * k])?.kind,
    hitTest(frame, [x + 150 * k, y]),
  ]).toEqual(["edges", undefined]);

  const [bar, , label] = SCALE_BAR.draw(frame);
  const feet = (bar.outlines[0].segments[1][0][0] - bar.outlines[0].start[0]) / k;
  expect(feet * 0.3048).toBeCloseTo(parseFloat(label.runs[0][0]), 2);
});

const VILLAGES = `map plot metres 10
vertex r at 0 0\nvertex j at 3 0\nvertex a at 3 4\nvertex b at 5 0\nvertex c at 90 0
edge r j\nedge j a\nedge j b\nedge b c\nroot r
a: reach a penalty 9\nb: reach b penalty 9\nc: reach c penalty 2
"<Ashby>": any a penalty 1\nBrook: any b c penalty 7`;

test("the totals of the named rules and the shared rest add up to the answer", async () => {
  const { instance } = await parse(VILLAGES);
  const result = await solve(instance);
  expect([...totalsOf(instance, result)]).toEqual([
    ["<Ashby>", { metres: 40, cost: 4, met: 1, unmet: 0, penalty: 0 }],
    ["Brook", { metres: 20, cost: 2, met: 1, unmet: 1, penalty: 9 }],
    [null, { metres: 30, cost: 3, met: 0, unmet: 0, penalty: 0 }],
  ]);
  const page = writeReport(instance, result);
  expect(page).toContain("Total</th><td>90 m</td><td>9</td><td>2</td><td>1</td><td>9</td>");
  expect(page).not.toContain("<Ashby>");
});

test("each root is drawn as one, and grows the roots' moat", async () => {
  const { instance } = await parse(
    "vertex a 0 0\nvertex b 10 0\nvertex c 14 0\nedge a b\nedge b c\nroots a c\nreach b penalty 9",
  );
  const result = await solve(instance, { algorithm: "ssw", trace: true });
  const scene = sceneAt(sceneOf(instance, result), result, { step: 0, fraction: 0.5 });
  const outlines = (shape) => shape.outlines ?? shape.shapes?.flatMap(outlines) ?? [];
  const drawn = (name: string) =>
    outlines(draw(frameOf(scene, SIZE, LIGHT)).find(({ mark }) => mark === name));
  expect(drawn("vertices").filter(({ kind }) => kind === "chain")).toHaveLength(2);
  expect([drawn("moats").length, drawn("paint").length]).toEqual([3, 4]);
});

test("on paper, a rule's name keeps clear of a root amid its members", async () => {
  const { instance } = await parse(
    "vertex a 0 0\nvertex r 50 0\nvertex b 100 0\nedge a r\nedge r b\nroot r\n" +
      "x: reach a penalty 90\ny: reach b penalty 90\nZone: any x y penalty 1",
  );
  const frame = frameOf(sceneOf(instance, await solve(instance)), SIZE, LIGHT);
  const [{ at }] = RULE_NAMES.draw(frame);
  expect(Math.abs(at[1] - frame.y[1])).toBeGreaterThan(12);
});

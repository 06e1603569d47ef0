// The examples' pictures are stored, so that any change of them is seen. After one that is meant,
// run `npx vitest run -u pictures`, and look at the files in pictures/.
import { expect, test } from "vitest";
import { solve } from "../../../wasm/solver/solve.ts";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { toSvg } from "../../../web/figure/export/svg.ts";
import { sceneOf } from "../../../web/figure/picture/scene.ts";

const SIZES = { laptop: { width: 920, height: 540 }, phone: { width: 390, height: 420 } };

test.each(EXAMPLES)("$id is drawn as it was", async ({ id, instance, algorithm }) => {
  const scene = sceneOf(instance, await solve(instance, { algorithm }));
  for (const [device, size] of Object.entries(SIZES)) {
    const svg = toSvg(scene, size)
      .replaceAll("><", ">\n<")
      .replace(/\n(?=<\/?tspan|<\/text)/g, "");
    await expect(`${svg}\n`).toMatchFileSnapshot(`pictures/${id}-${device}.svg`);
  }
});

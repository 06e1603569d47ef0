import { expect, test } from "vitest";
import { LIMITS } from "../../../wasm/instance/limits.ts";
import { seeded } from "../../../web/examples/random.ts";
import { toBase62 } from "../../../web/formats/link/base62.ts";
import { ColumnWriter } from "../../../web/formats/link/columns.ts";
import { seal } from "../../../web/formats/link/envelope.ts";
import { isLink, readLink, writeLink } from "../../../web/formats/link/index.ts";
import { parse } from "../../../web/formats/parse.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { TEXT } from "./samples.ts";
import { refusal } from "./support.ts";

const BASE = "https://example.org/prize-forest/";
const SHARED = { instance: readText(TEXT), settings: { mode: "play", step: "3" } };
const LINK = writeLink(SHARED, BASE);

/** Links live in other people's notes for good: this one must never be rewritten. */
const FROZEN =
  "#pf1-DT6GABTVxROnzWqDsztNhnPgLVhJT9EAvNhMr3kGv3IggZOLA6TFASvGHOyW77xfsHDqBOVXamMiGtPB1Go9watLWFYuc2QKCUBaqrhy0G6JnAGBUTXqbmJZGVDTxsPTFTF5hWvHcRAQVuiXZ65qqHSzItxm0b054khE1LsjZKGQd02EU1VqP4rZgjhQeYPdui2P66mJzlbT45vuhXI9BgwAzF0sow50f7SsjNZ14h4MxImT9YfNFWlhl6rLvPFC6GYzKKYQ0PKDICAfWznKK8w1bAJG9J1iurGBvbVZDsdPNZp7kE7xlL3L8Fz4NNNXQwDQDDuBvuPlFBte7aPPDsT0SU8QLorDF6sNTCKX7xTIQuGabxrjkbjXNiATZqmyb00gZo105pDI4FhGKaUZoSYsjAQrPKJ7w1lVC0";

test("a version 1 link opens as it always did", () => {
  const { instance, settings } = readLink(FROZEN);
  expect(settings).toEqual(SHARED.settings);
  expect(instance).toEqual({
    ...SHARED.instance,
    edges: [
      ...SHARED.instance.edges,
      ...[1, 2, 3, 4].map((i) => ({ source: `v${i + 7}`, target: "a", cost: i / 3 })),
    ],
  });
});

function drawing(decimals: number | undefined, pinned: boolean) {
  const random = seeded(5);
  const round = (value: number, places = decimals) => (places ? +value.toFixed(places) : value);
  const vertex = () => `v${1 + Math.floor(random() * 30)}`;
  const times = <T>(length: number, make: (i: number) => T) =>
    Array.from({ length }, (_, i) => make(i + 1));
  return {
    version: 1 as const,
    title: "A classroom drawing",
    vertices: times(30, (i) => ({
      id: `v${i}`,
      x: round(random() * 900),
      y: round(random() * 600),
    })),
    edges: times(60, () => ({
      source: vertex(),
      target: vertex(),
      ...(pinned && { cost: round(random() * 100, 2) }),
    })),
    demands: times(10, (i) => ({
      id: `d${i}`,
      connect: [vertex(), vertex()],
      penalty: round(random() * 500, 2),
    })),
  };
}

test.each([
  ["two decimals and pinned costs", 2, true],
  ["full doubles", undefined, false],
])("30 vertices, 60 edges and ten demands with %s fit in 1,000 characters", (_, places, pinned) => {
  const shared = { ...SHARED, instance: drawing(places, pinned) };
  const link = writeLink(shared, BASE);
  expect(link.length).toBeLessThanOrEqual(1000);
  expect(readLink(link)).toEqual(shared);
});

test.each([
  ["a fragment", LINK.slice(BASE.length)],
  ["a fragment without its #", LINK.slice(BASE.length + 1)],
  ["the end of a sentence", `${LINK}).\n`],
  ["a mail's wrapping", `<${LINK.replace(/.{72}/g, "$&\r\n")}>`],
])("opens from %s", async (_, text) => {
  expect(await parse(text)).toMatchObject({ format: "link", ...SHARED });
});

test("every cut and every changed character is noticed", async () => {
  for (let i = LINK.indexOf("#pf2-") + 5; i < LINK.length; i++) {
    const changed = LINK.slice(0, i) + (LINK[i] === "A" ? "B" : "A") + LINK.slice(i + 1);
    for (const damaged of [LINK.slice(0, i), changed]) {
      expect((await refusal(() => readLink(damaged))).message).toContain("cut short or damaged");
    }
  }
});

test("other fragments are no links, and a later version says so", async () => {
  expect([BASE, `${BASE}#learn`, ""].map(isLink)).toEqual([false, false, false]);
  expect((await refusal(() => readLink("#pf3-abc"))).message).toContain("version 3");
});

test("a short link that stands for too much is refused", async () => {
  const counts = new ColumnWriter(0);
  [2 ** 30, 0, 0, 0, 0].forEach((count) => counts.count(count));
  const bombs = [
    { words: new Uint8Array(LIMITS.linkBytes + 1), columns: new Uint8Array() },
    { words: Buffer.from('[["a",1e9],[],null,null,{}]'), columns: counts.finish() },
  ];
  for (const bomb of bombs) {
    expect((await refusal(() => readLink(`#pf1-${toBase62(seal(bomb))}`))).code).toBe("too-large");
  }
});

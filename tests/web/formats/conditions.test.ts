import { expect, test } from "vitest";
import { writeLink } from "../../../web/formats/link/index.ts";
import { WRITERS } from "../../../web/formats/list.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { updateText } from "../../../web/formats/text/update.ts";
import { parse, solve } from "../../../web/library/index.ts";

const PLAIN = readText("edge 1 2 4\nedge 2 3 8\nroot 1\nreach 3 penalty 5");
const pinned = (pin) => ({
  ...PLAIN,
  edges: PLAIN.edges.with(1, { ...PLAIN.edges[1], [pin]: true }),
});
const VARIANTS = {
  description: { ...PLAIN, description: 'Two lines,\nwith a # and "quotes".' },
  penaltyFactor: { ...PLAIN, penaltyFactor: 2.5 },
  required: pinned("required"),
  forbidden: pinned("forbidden"),
};

test.each(Object.entries(VARIANTS))(
  "each writer keeps %s, refuses it or says so",
  async (field, instance) => {
    const link = writeLink({ instance, settings: {} }, "");
    expect(link).toMatch(/^#pf2-/);
    expect((await parse(link)).instance).toEqual(instance);
    for (const { format, write } of WRITERS) {
      if (format === "text" || format === "json") {
        expect((await parse(write(instance).text)).instance).toEqual(instance);
      } else if (field === "required" || field === "forbidden") {
        expect(() => write(instance)).toThrow(`cannot hold a ${field} edge`);
      } else {
        const { text, notes } = write(instance);
        expect(notes.join()).toContain(field === "description" ? field : "penalty factor");
        expect((await solve((await parse(text)).instance)).cost).toBe((await solve(instance)).cost);
      }
    }
  },
);

test("an edge is pinned in its own line, with or without a cost", () => {
  const text = "vertex a at 0 0\nvertex b at 3 4\nedge a b # road\n";
  const instance = { ...readText(text), edges: [{ source: "a", target: "b", forbidden: true }] };
  expect(updateText(text, instance)).toBe(text.replace("b #", "b forbidden #"));
  const both = { edges: [{ source: "a", target: "b", cost: 1, required: true, forbidden: true }] };
  return expect(solve(both)).rejects.toThrow("cannot be both required and forbidden");
});

test("prize means penalty, except where something bears that name", () => {
  const { demands } = readText("edge a b 1\nprize a 5\nfar: reach b prize 6\nconnect a b Prize 7");
  expect(demands).toEqual([
    { id: "d1", reach: "a", penalty: 5 },
    { id: "far", reach: "b", penalty: 6 },
    { id: "d3", connect: ["a", "b"], penalty: 7 },
  ]);
  expect(readText("edge a prize 1\nedge a 7 1\nconnect a prize 7").demands).toEqual([
    { id: "d1", connect: ["a", "prize", "7"] },
  ]);
});

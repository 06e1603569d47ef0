// Random sequences of a user's acts, against a plain model of what that user gave.
// For more of them: PRIZE_FOREST_SEEDS=50 npx playwright test model
import type { Page } from "@playwright/test";
import { seeded } from "../../web/examples/random.ts";
import {
  find,
  openCouncil,
  readAtRate,
  reload,
  ROADS,
  savedMap,
  VILLAGES,
} from "./support/council.ts";
import { app, button, field, hand, instanceOn, openApp } from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

const SEEDS = Number(process.env.PRIZE_FOREST_SEEDS ?? 1);
const ACTS_A_RUN = 40;

const council = () => ({
  title: undefined,
  root: undefined,
  /** Whether Read differently is about the roads. */
  roadsAreLast: true,
  vertices: VILLAGES.map(([name, lon, lat, homes, revenue]) => ({
    name,
    at: [lon, lat],
    homes,
    penalty: revenue || undefined,
  })),
  edges: ROADS.map(([a, b, km, surface]) => ({ ends: [a, b], cost: km, km, surface })),
  rules: [],
});

/** Rules may hold a penalty, but all that hold it must agree. */
function observe({ title, root, vertices, edges, demands, rules = [] }) {
  const reached = new Map(demands.map(({ id, reach }) => [id, reach]));
  const penaltyAt = (name) => {
    const demand = demands.find(({ reach }) => reach === name);
    const amounts = new Set(
      [demand?.penalty, ...rules.map(({ weights }) => weights[demand?.id])].filter(Boolean),
    );
    return amounts.size > 1 ? [...amounts] : [...amounts][0];
  };
  return {
    title,
    root,
    vertices: vertices.map(({ id, data }) => [id, data?.homes, penaltyAt(id)]),
    edges: edges.map(({ source, target, cost, data }) => [source, target, cost, data?.surface]),
    rules: rules.map(({ kind, weights }) => [
      kind,
      Object.keys(weights)
        .map((id) => reached.get(id))
        .sort(),
    ]),
  };
}

const expected = ({ title, root, vertices, edges, rules }) => ({
  title,
  root,
  vertices: vertices.map(({ name, homes, penalty }) => [name, homes, penalty]),
  edges: edges.map(({ ends, cost, surface }) => [...ends, cost, surface]),
  rules: rules.map(({ kind, members }) => [kind, [...members].sort()]),
});

class Tab {
  undone = [];
  earlier = [];

  constructor(
    readonly page: Page,
    public model,
  ) {}

  /** One step of the history. */
  change(edit) {
    this.earlier.push(structuredClone(this.model));
    this.undone = [];
    this.model = edit(this.model) ?? this.model;
  }

  /** Gives the vertex another name everywhere or, without one, deletes it. */
  rename(from, to?) {
    const follow = (names) => names.flatMap((name) => (name === from ? (to ?? []) : name));
    this.change((model) => {
      [model.root] = follow([model.root]);
      model.vertices = model.vertices.flatMap((vertex) =>
        follow([vertex.name]).map((name) => ({ ...vertex, name })),
      );
      model.edges = model.edges
        .map((edge) => ({ ...edge, ends: follow(edge.ends) }))
        .filter(({ ends }) => ends.length === 2);
      model.rules = model.rules
        .map((rule) => ({ ...rule, members: follow(rule.members) }))
        .filter(({ members }) => members.length > 0);
    });
  }

  async check() {
    const seen = async () => observe(await instanceOn(this.page));
    await expect.poll(seen, { intervals: [30] }).toEqual(expected(this.model));
  }

  async typeIn(label, text, key = "Enter") {
    await field(this.page, label).selectText();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press(key);
  }

  async appendText(line) {
    await this.page.getByRole("tab", { name: "Text" }).click();
    await this.page.getByRole("textbox", { name: "The instance as text" }).press("Control+End");
    await this.page.keyboard.insertText(line);
    await this.page.getByRole("tab", { name: "Rules" }).click();
  }
}

/** Each gets the tab, one of its vertices, another, and a number that has not come up before. */
const ACTS = {
  async rename(tab, { name }, _, n) {
    await find(tab.page, name);
    await tab.typeIn("Name", `Hamlet ${n}`);
    tab.rename(name, `Hamlet ${n}`);
  },
  async penalty(tab, vertex, _, n) {
    await find(tab.page, vertex.name);
    await tab.typeIn("Penalty", `${n},5`);
    tab.change(() => void (vertex.penalty = n + 0.5));
  },
  async "refused penalty"(tab, { name }, _, n) {
    await find(tab.page, name);
    await tab.typeIn("Penalty", "1,500", n % 2 ? "Enter" : "Escape");
    // Typing begins an edit, which ends what could have been redone.
    tab.undone = [];
  },
  async root(tab, { name }) {
    await find(tab.page, name);
    await button(tab.page, "Root").click();
    tab.change((model) => void (model.root = model.root === name ? undefined : name));
  },
  async delete(tab, { name }) {
    if (tab.model.vertices.length < 5) return;
    await find(tab.page, name);
    await tab.page.locator("pf-inspector").getByLabel("Delete").click();
    tab.rename(name);
  },
  async draw(tab, _, __, n) {
    const { page } = tab;
    await button(page, "Draw").click();
    const spot = await app(page).evaluate(({ workspace: { graph } }) => {
      graph.draw();
      const { left, top, width, height } = graph.element.getBoundingClientRect();
      const spots = Array.from({ length: 64 }, (_, i) => ({
        clientX: left + width * (0.15 + 0.1 * (i % 8)),
        clientY: top + height * (0.3 + 0.07 * (i >> 3)),
      }));
      return spots.find((each) => !graph.hit(each));
    });
    await page.mouse.click(spot.clientX, spot.clientY);
    const { id } = (await instanceOn(page)).vertices.at(-1);
    tab.change((model) => void model.vertices.push({ name: id }));
    await page.keyboard.type(`Carter ${n}\n`);
    tab.rename(id, `Carter ${n}`);
  },
  async "type an edge"(tab, { name: a }, { name: b }, n) {
    await tab.appendText(`\nedge "${a}" "${b}" ${n}`);
    tab.change((model) => void model.edges.push({ ends: [a, b], cost: n }));
  },
  async "mistype, try to draw, and undo"(tab, { name }) {
    await tab.appendText("\nedg a b");
    await find(tab.page, name);
    await button(tab.page, "Root").click();
    await button(tab.page, "Undo").click();
    tab.undone = [];
  },
  async title(tab, _, __, n) {
    await tab.page.getByLabel("Title").selectText();
    await tab.page.keyboard.type(`Plan ${n}`);
    tab.change((model) => void (model.title = `Plan ${n}`));
  },
  async "add a rule"(tab, { name: a, penalty: p }, { name: b, penalty: q }, n) {
    if (!p || !q) return;
    const kind = n % 2 ? "capped" : "worst";
    await app(tab.page).evaluate(
      ({ instance, workspace }, names) => {
        workspace.store.select({
          demands: names.map((name) => instance.demands.findIndex(({ reach }) => reach === name)),
        });
      },
      [a, b],
    );
    await button(tab.page, "Add a rule").click();
    await tab.page.getByRole("menuitem", { name: n % 2 ? "Cap their" : "Only the worst" }).click();
    tab.change((model) => void model.rules.push({ kind, members: [a, b] }));
  },
  async "delete a rule"(tab, _, __, n) {
    const r = n % tab.model.rules.length;
    if (!(r >= 0)) return;
    const row = tab.page.locator(`#rules-${r}`);
    if (await row.locator("[aria-expanded=false]").count()) await row.locator(".summary").click();
    await row.getByRole("button", { name: "Delete" }).click();
    tab.change((model) => void model.rules.splice(r, 1));
  },
  async "open the files"(tab) {
    await openCouncil(tab.page);
    tab.change(council);
  },
  async "add a file"(tab, vertex, _, n) {
    if (vertex.penalty || tab.model.edges.length === 0) return;
    await hand(tab.page, `name,prize\n${vertex.name},${n}\n`, "more.csv");
    tab.change((model) => void ([vertex.penalty, model.roadsAreLast] = [n, false]));
  },
  async "read differently"(tab, _, __, n) {
    if (!tab.model.roadsAreLast) return;
    await readAtRate(tab.page, 10 * n);
    tab.change(({ edges }) =>
      edges.forEach((edge) => edge.km && (edge.cost = Math.round(10 * n * edge.km))),
    );
  },
  async undo(tab) {
    if (tab.earlier.length === 0) return;
    await button(tab.page, "Undo").click();
    tab.undone.push(tab.model);
    tab.model = tab.earlier.pop();
  },
  async redo(tab) {
    if (tab.undone.length === 0) return;
    await button(tab.page, "Redo").click();
    tab.earlier.push(tab.model);
    tab.model = tab.undone.pop();
  },
  async reload(tab) {
    await reload(tab.page);
    [tab.earlier, tab.undone] = [[], []];
  },
};

for (let seed = 1; seed <= SEEDS; seed++) {
  test(`two tabs hold all that they were given, with seed ${seed}`, async ({ page, context }) => {
    test.slow();
    const random = seeded(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    await openApp(page);
    await openCouncil(page);
    const tabs = [new Tab(page, council())];
    for (let n = 100; n < 100 + ACTS_A_RUN; n++) {
      if (n === 100 + ACTS_A_RUN / 2) {
        // A new tab opens the drawing that was edited last, and both go on with their own.
        await ACTS.title(tabs[0], undefined, undefined, 0);
        await ACTS.reload(tabs[0]);
        tabs.push(new Tab(await context.newPage(), structuredClone(tabs[0].model)));
        await openApp(tabs[1].page);
        await tabs[1].check();
        for (const tab of tabs)
          await test.step("title", () =>
            ACTS.title(tab, undefined, undefined, 1 + tabs.indexOf(tab)));
      }
      const [tab, act] = [pick(tabs), pick([...Object.keys(ACTS), "undo", "reload", "add a rule"])];
      const vertex = pick(tab.model.vertices);
      const other = pick(tab.model.vertices.filter((each) => each !== vertex));
      await test.step(`${act} (${vertex.name}) in tab ${tabs.indexOf(tab)}`, async () => {
        await ACTS[act](tab, vertex, other, n);
        await tab.check();
        if (act === "title" && n % 2) await ACTS.reload(tab);
        else await tab.page.locator(".graph").focus();
      });
    }
    for (const tab of tabs) {
      await ACTS.reload(tab);
      await tab.check();
      const { points } = await savedMap(tab.page);
      const placed = tab.model.vertices.filter(({ at }) => at);
      expect(points.filter(({ homes }) => homes !== undefined).map(({ at }) => at)).toEqual(
        placed.map(({ at }) => at),
      );
      expect((await solved(app(tab.page))).optimal).toBe(true);
    }
  });
}

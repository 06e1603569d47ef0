// The tarball, installed outside the checkout. TypeScript and Vite are the checkout's own.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { ROOT } from "../../scripts/shell.js";
import { fetchNode, NODE_VERSIONS } from "../matrix/nodes.ts";
import { Project } from "./support/project.ts";
import { serve } from "./support/server.ts";
import { PATH_TEXT } from "./support/sharing.ts";
import { expect, test } from "./support/test.ts";

const APP = `import { type Instance, parse, type Result, solve } from "prizeforest";
import "prizeforest/element";

export async function start(): Promise<void> {
  const instance: Instance = (await parse(${JSON.stringify(PATH_TEXT)})).instance;
  const result: Result = await solve(instance, { algorithm: "recursive" });
  document.title = String(result.cost);
  document.querySelector("prize-forest")!.instance = instance;
}

export function mistakes(instance: Instance): void {
  // @ts-expect-error There is no such algorithm.
  void solve(instance, { algorithm: "fastest" });
  // @ts-expect-error There is no such mode.
  document.createElement("prize-forest").mode = "draw";
}

void start();`;

let project: Project;

test.beforeAll(() => {
  project = new Project();
  project.installPackage();
  project.write("app.ts", APP);
  project.write(
    "index.html",
    `<!doctype html><prize-forest mode="view" panels="rules"></prize-forest>
    <script type="module" src="/app.ts"></script>`,
  );
});

test.afterAll(() => rmSync(project.folder, { recursive: true }));

test("the library and the command solve in Node", () => {
  project.checkSolving();
});

test("they solve in the newest Node too", async () => {
  test.setTimeout(300_000);
  project.checkSolving(await fetchNode(NODE_VERSIONS.at(-1)));
});

test("it brings no other package and no install script, and holds the licences", () => {
  const read = (path) => readFileSync(join(project.folder, path), "utf8");
  const { packages } = JSON.parse(read("package-lock.json"));
  expect(Object.keys(packages)).toEqual(["", "node_modules/prizeforest"]);
  expect(packages["node_modules/prizeforest"]).not.toHaveProperty("hasInstallScript");
  for (const folder of ["dist", "dist/site"]) {
    const notice = read(`node_modules/prizeforest/${folder}/licenses.txt`);
    for (const name of ["lit", "d3-zoom", "fflate", "highs"])
      expect(notice).toContain(`\n${name} `);
  }
});

test("its types hold under nodenext", () => {
  const flags = "--noEmit --strict --module nodenext --target es2022 app.ts".split(" ");
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(project.run(process.execPath, compiler, ...flags, "--skipDefaultLibCheck")).toBe("");
});

test("a Vite app solves and shows the element, in development and built", async ({ page }) => {
  const config = { root: project.folder, configFile: false, logLevel: "error" } as const;
  await build(config);
  const built = await serve({ folder: join(project.folder, "dist") });
  const development = await createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
  try {
    await development.listen();
    for (const url of [built.url, development.resolvedUrls.local[0]]) {
      await page.goto(url);
      await expect(page).toHaveTitle("7");
      await expect(page.getByRole("heading", { name: "Demands" })).toBeVisible();
    }
  } finally {
    built.close();
    await development.close();
  }
});

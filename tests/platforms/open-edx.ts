// npm run test:open-edx -- XBLOCKS_CONTRIB CODEJAIL JQUERY [PYTHON]
// Open edX's own code renders the exported problem, talks to its frame, and grades it. The first
// two arguments are checkouts of openedx/xblocks-contrib and openedx/codejail.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect as quickly } from "@playwright/test";
import { give } from "../browser/support/exercise.ts";
import { serve } from "../browser/support/server.ts";
import { HOMEWORK } from "../support/homework.ts";
import { browser, convert, photograph, step, visitor } from "./support.ts";

const [xblocks, codejail, jquery, python = "python3"] = process.argv.slice(2);
assert.ok(jquery, "Give the two checkouts, and the file of jQuery.");
const expect = quickly.configure({ timeout: 60_000 });
const blocks = join(xblocks, "xblocks_contrib");
const capa = join(blocks, "problem/capa");

// What is mocked serves other kinds of problem, monitoring, or the block around a problem.
const PROGRAM = `
import contextlib, gettext, json, random, sys, types
from unittest.mock import MagicMock
for name in """calc calc.preview chem nh3 shapely shapely.geometry symmath edx_django_utils edx_django_utils.monitoring
    edx_toggles edx_toggles.toggles xblocks_contrib.problem.capa_block""".split():
    sys.modules[name] = MagicMock()
sys.modules["edx_django_utils.monitoring"].function_trace = contextlib.contextmanager(lambda name: (yield))
sys.modules["edx_toggles.toggles"].SettingToggle().is_enabled.return_value = False
sys.modules["random2"] = random

import django.conf, django.template.loader
given = json.load(sys.stdin)
# The package's own __init__ would import every other kind of block.
sys.modules["xblocks_contrib"] = types.ModuleType("xblocks_contrib")
sys.modules["xblocks_contrib"].__path__ = [given["blocks"]]
engine = {"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [given["templates"]]}
django.conf.settings.configure(STATIC_URL="/", TEMPLATES=[engine])
django.setup()
from xblocks_contrib.problem.capa.capa_problem import LoncapaProblem, LoncapaSystem

system = LoncapaSystem("/", given["student"], None, lambda: True, lambda: None, False, gettext.NullTranslations(),
    django.template.loader.render_to_string, MagicMock(root_path="."), 1, None)
load = lambda state: LoncapaProblem(given["xml"], "p", system, MagicMock(), state, seed=1)
problem = load(None)
if "answer" in given:
    problem.grade_answers({"p_2_1": given["answer"]})
    problem = load(problem.get_state())
print(json.dumps({"html": problem.get_html(), **problem.calculate_score()}))
`;

const site = await serve();
const xml = String(convert(HOMEWORK, "--to", "edx", "--base", site.url));
const pages = { "/jquery.js": readFileSync(jquery) };
for (const name of ["jschannel.js", "jsinput.js"])
  pages[`/${name}`] = readFileSync(join(capa, "static/js/capa/src", name));
const scripts = Object.keys(pages).map((path) => `<script src="${path}"></script>`);
const platform = await serve({ pages });
const page = await visitor();
const frame = page.frameLocator("iframe");

/** Grades the answer, if there is one, and shows the problem anew, as Open edX does. */
async function show(student, answer?) {
  const input = JSON.stringify({
    xml,
    student,
    answer,
    blocks,
    templates: join(capa, "templates"),
  });
  const env = { ...process.env, PYTHONPATH: codejail };
  const { html, score, total } = JSON.parse(execFileSync(python, ["-c", PROGRAM], { input, env }));
  // As the jQuery 2 of Open edX does, when it puts a problem into its page.
  const body = html.replace(/<(iframe|div|p|span)\b([^>]*)\/>/g, "<$1$2></$1>");
  pages["/problem.html"] = `<!doctype html><meta charset="utf-8">${scripts.join("")}${body}`;
  await page.goto(`${platform.url}problem.html`);
  await expect(frame.locator("prize-forest").first()).toHaveAttribute("student", student);
  await expect(frame.getByText("Press Submit")).toBeVisible();
  return score / total;
}

async function submit(student) {
  await page.evaluate(`new Promise((done) => $("input[waitfor]").data("waitfor")(done))`);
  return show(student, await page.locator("input[waitfor]").inputValue());
}

await step("a title's $name stays text, and nothing answered earns nothing", async () => {
  await show("s1");
  assert.equal(
    (await page.locator("iframe").getAttribute("title")).replace("\u2060", ""),
    "Week 3 / $seed <b>",
  );
  assert.equal(await submit("s1"), 0);
});

await step("half the work earns its share", async () => {
  await give(frame, true, true, false);
  assert.ok(Math.abs((await submit("s1")) - 2 / 3 / 4) < 1e-9);
});

await step("a reload before Submit takes no answer back, and shows none", async () => {
  await give(frame, false);
  await page.reload();
  await expect(frame.getByText("Question 5 of 6")).toBeVisible();
  await photograph(page, "open-edx");
  await give(frame, true, true);
  await expect(frame.getByText("Score")).toHaveCount(0);
  assert.ok(Math.abs((await submit("s1")) - (2 / 3 + 2) / 4) < 1e-9);
});

await step("another student in the same browser starts afresh, and gets full marks", async () => {
  await show("s2");
  await give(frame, ...Array(6).fill(true));
  assert.equal(await submit("s2"), 1);
});

await browser.close();
for (const server of [site, platform]) server.close();

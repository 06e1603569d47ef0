import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { give, SPUR } from "./support/exercise.ts";
import { SITE } from "./support/server.ts";
import { test } from "./support/sharing.ts";
import { expect } from "./support/test.ts";

const library = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url));

function convert(...args) {
  const command = [join(SITE, "../cli/prizeforest.js"), "convert", "-", ...args];
  return execFileSync(process.execPath, command, { input: SPUR, maxBuffer: 2 ** 26 });
}

/** The text and attributes of the first element that matches each selector. */
function readXml(page, xml, selectors) {
  return page.evaluate(
    ([xml, selectors]) => {
      const root = new DOMParser().parseFromString(xml, "text/xml");
      if (root.querySelector("parsererror")) throw new Error("The XML is not well-formed.");
      return selectors.map((selector) => {
        const { attributes, textContent } = root.querySelector(selector);
        return {
          ...Object.fromEntries([...attributes].map((a) => [a.name, a.value])),
          textContent,
        };
      });
    },
    [xml, selectors],
  );
}

/** Unpacks a package into scorm-again. `launch` starts a visit from a record, and `leave` ends it. */
async function platform(page, host, zip) {
  const files = unzipSync(zip);
  const [version, title, resource] = await readXml(page, strFromU8(files["imsmanifest.xml"]), [
    "schemaversion",
    "item > title",
    "resource",
  ]);
  expect([version.textContent, title.textContent]).toEqual(["1.2", `A <spur> & "more"`]);
  expect(resource["adlcp:scormtype"]).toBe("sco");
  const pages = { "/lms.js": library("scorm-again/dist/scorm12.min.js") };
  for (const [name, bytes] of Object.entries(files)) pages[`/package/${name}`] = bytes;
  await page.goto(
    await host(`<script src="lms.js"></script><iframe width=900 height=600></iframe>`, { pages }),
  );
  const record = () => page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  return {
    frame: page.frameLocator("iframe"),
    record,
    launch: (cmi) =>
      page.evaluate(
        ([cmi, href]) => {
          window.API = new window.Scorm12API({ logLevel: 5 });
          window.API.loadFromJSON({ cmi });
          document.querySelector("iframe").src = `package/${href}`;
        },
        [cmi, resource.href],
      ),
    async leave() {
      await page.evaluate(() => (document.querySelector("iframe").src = "about:blank"));
      await expect.poll(() => page.evaluate(() => window.API.isTerminated())).toBe(true);
      return record();
    },
  };
}

const PREDICT = ["--to", "scorm", "--set", "task=predict", "--set", "questions=3"];

test("a package resumes, shows no answers, and reports each question and the score", async ({
  page,
  host,
}) => {
  const { frame, record, launch, leave } = await platform(
    page,
    host,
    convert(...PREDICT, "--set", "mastery=60"),
  );
  await launch({ core: { student_id: "s1" } });
  await give(frame, true);
  const options = await frame.locator(".chip").allTextContents();
  await expect(frame.locator(".right, .wrong")).toHaveCount(0);
  const halfway = await leave();
  expect(halfway.core).toMatchObject({
    lesson_status: "incomplete",
    exit: "suspend",
    score: { raw: "" },
  });

  await launch({
    suspend_data: halfway.suspend_data,
    core: { student_id: "s1", lesson_status: "incomplete" },
  });
  await expect(frame.locator(".chip")).toHaveText(options);
  await give(frame, false);
  await page.evaluate(() => (window.API.LMSCommit = () => "false"));
  await give(frame, true);
  await expect(frame.getByText("Not saved")).toBeVisible();
  await expect(frame.getByText("66.67%")).toHaveCount(0);
  await page.evaluate(() => (window.API.LMSCommit = () => "true"));
  await expect(frame.getByText("Score 66.67%")).toBeVisible();
  await expect(frame.locator(".notice")).toHaveCount(0);
  const { core, interactions } = await record();
  expect(core).toMatchObject({
    lesson_status: "passed",
    exit: "",
    score: { raw: "66.67", max: "100" },
  });
  expect(Object.values(interactions)).toMatchObject(
    ["correct", "wrong", "correct"].map((result, i) => ({
      id: `part-1-predict-${i + 1}`,
      result,
      weighting: "33.33",
    })),
  );
});

test("neither a preview nor a lower score changes the record", async ({ page, host }) => {
  const { frame, launch, leave } = await platform(
    page,
    host,
    convert("--to", "scorm", "--set", "task=prune"),
  );
  await launch({ core: { student_id: "s1", lesson_mode: "browse", credit: "no-credit" } });
  await give(frame, true);
  await expect(frame.getByText("Score")).toHaveCount(0);
  expect(await leave()).toMatchObject({
    suspend_data: "",
    core: { lesson_status: "browsed", score: { raw: "" } },
  });

  const core = { student_id: "s1", lesson_status: "passed", score: { raw: "90" } };
  await launch({ core });
  await give(frame, false);
  await expect(frame.getByText("Only a higher one replaces it")).toBeVisible();
  expect((await leave()).core).toMatchObject(core);
});

test("an attempt of the first version resumes in a new package", async ({ page, host }) => {
  const { frame, launch, leave } = await platform(page, host, convert(...PREDICT));
  await launch({
    suspend_data: "pfa1_165ee27b__20_1",
    core: { student_id: "s1", lesson_status: "incomplete" },
  });
  await expect(frame.getByText("Question 2 of 3")).toBeVisible();
  await expect(frame.getByRole("radio", { name: "a–b" })).toBeChecked();
  await give(frame, false, true);
  const { core, suspend_data } = await leave();
  expect(core.score.raw).toBe("66.67");

  // That version recorded whole numbers.
  await launch({ suspend_data, core: { ...core, score: { raw: "66" } } });
  await expect(frame.getByText("has recorded it")).toBeVisible();
  expect((await leave()).core.score.raw).toBe("66");
});

/** As Open edX does, this defines nothing for the script but the answer. */
function grade(script, submission) {
  const program = `${script}\nprint(json.dumps(grade_forest(None, input())))`;
  return JSON.parse(
    execFileSync("python3", ["-c", program], { input: JSON.stringify(submission) }),
  );
}

test("Open edX grades and restores an attempt through JSChannel", async ({
  page,
  host,
  baseURL,
}) => {
  const settings = ["task=predict", "questions=2"].flatMap((set) => ["--set", set]);
  const xml = String(convert("--to", "edx", "--base", baseURL, ...settings));
  const [script, input] = await readXml(page, xml, ["script", "customresponse > jsinput"]);
  const url = await host(
    `<script src="channel.js"></script><iframe width=900 height=600
    sandbox="allow-scripts allow-same-origin"></iframe>`,
    { pages: { "/channel.js": library("jschannel/src/jschannel.js") } },
  );
  const frame = page.frameLocator("iframe");
  async function visit(state) {
    await page.goto(url);
    await page.evaluate(
      ([src, state]) => {
        const iframe = Object.assign(document.querySelector("iframe"), { src });
        const channel = window.Channel.build({
          window: iframe.contentWindow,
          origin: src,
          scope: "JSInput",
        });
        window.call = (method, params = "") =>
          new Promise((success, error) => channel.call({ method, params, success, error }));
        return window.call("setState", state);
      },
      [input.html_file, state],
    );
  }
  const submit = () =>
    page.evaluate(async () => ({
      answer: decodeURI(await window.call("getGrade")),
      state: decodeURI(await window.call("getState")),
    }));

  await visit(input.initial_state.replace("$anonymous_student_id", "s1"));
  await expect(frame.getByText("Press Submit")).toBeVisible();
  expect(grade(script.textContent, await submit())).toMatchObject({ ok: false, grade_decimal: 0 });
  await give(frame, true);
  const halfway = await submit();
  expect(grade(script.textContent, halfway)).toMatchObject({ ok: "partial", grade_decimal: 0.5 });

  await visit(halfway.state);
  expect(await submit()).toEqual(halfway);
  await give(frame, true);
  expect(grade(script.textContent, await submit())).toMatchObject({ ok: true, grade_decimal: 1 });

  // The older JSChannel inside Open edX greets like this.
  const reply = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener(
          "message",
          ({ data }) => typeof data === "string" && resolve(JSON.parse(data)),
        );
        frames[0].postMessage(JSON.stringify({ method: "JSInput::__ready", params: "ping" }), "*");
      }),
  );
  expect(reply).toEqual({ method: "JSInput::__ready", params: "pong" });
});

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { readText } from "../../web/formats/text/read.ts";
import { answer, press, SPUR } from "./support/exercise.ts";
import { SITE } from "./support/server.ts";
import { fragment, test } from "./support/sharing.ts";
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

test("a package's own pass mark counts, and a new attempt can get new numbers", async ({
  page,
  host,
}) => {
  const zip = convert("--to", "scorm", "--set", "mastery=100", "--set", "retry=new");
  const manifest = strFromU8(unzipSync(zip)["imsmanifest.xml"]);
  const { frame, launch, leave } = await platform(page, host, zip);
  expect(await readXml(page, manifest, ["item > masteryscore"])).toEqual([{ textContent: "100" }]);
  const variants = new Set();
  for (const [edges, status] of [
    [["a–b", "b–c"], "passed"],
    [["a–b", "b–c", "a–d"], "failed"],
  ]) {
    await launch({ core: { student_id: "s1" } });
    await answer(frame, ...edges);
    variants.add(await frame.getByText(/Variant \d+/).textContent());
    expect((await leave()).core.lesson_status).toBe(status);
  }
  expect(variants.size).toBe(2);
});

test("the command's SCORM package resumes a half-done attempt and records its score", async ({
  page,
  host,
}) => {
  const zip = convert("--to", "scorm", "--set", "task=predict", "--set", "questions=3");
  const { frame, record, launch, leave } = await platform(page, host, zip);
  await launch({ core: { student_id: "s1" }, student_data: { mastery_score: "60" } });
  await answer(frame, "{d}");
  await press(frame, "Next question");
  await frame.getByRole("radio", { name: "a–b" }).check();
  const halfway = await leave();
  expect(halfway.core).toMatchObject({
    lesson_status: "incomplete",
    exit: "suspend",
    score: { raw: "" },
  });

  await launch({ ...halfway, core: { ...halfway.core, entry: "resume" } });
  await expect(frame.getByText("Question 2 of 3")).toBeVisible();
  await expect(frame.getByRole("radio", { name: "a–b" })).toBeChecked();
  await answer(frame);
  await press(frame, "Next question");
  await answer(frame, "a–d");
  const done = await record();
  expect(done.core).toMatchObject({
    lesson_status: "passed",
    exit: "",
    score: { raw: "66", max: "100" },
  });
  await expect(frame.locator(".notice")).toHaveCount(0);

  await press(frame, "Try again");
  await answer(frame, "a–b");
  expect(await leave()).toMatchObject({
    suspend_data: done.suspend_data,
    core: { score: { raw: "66" } },
  });
});

test("the dialog's SCORM package gives each student a variant, and says when nothing is saved", async ({
  page,
  host,
}) => {
  await page.goto(`./${fragment({}, readText(SPUR))}`);
  await press(page, "Share");
  await page.getByRole("radio", { name: "Exercise" }).check();
  await page.getByRole("combobox", { name: "Numbers" }).selectOption("student");
  await page.getByRole("radio", { name: "SCORM" }).check();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download the file"),
  ]);
  const { frame, launch, leave } = await platform(page, host, readFileSync(await download.path()));

  await launch({ core: { student_id: "s1" } });
  await expect(frame.getByText("Variant 573449")).toBeVisible();
  await answer(frame, "a–b", "b–c");
  expect((await leave()).core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });

  await launch({ core: { student_id: "s2" } });
  await expect(frame.getByText("Variant 240592")).toBeVisible();
  await page.evaluate(() => (window.API.LMSCommit = () => "false"));
  await answer(frame, "a–b", "b–c");
  await expect(frame.locator(".notice")).toContainText("did not save your work");
});

/** Runs the problem's script, and its grader on what JSInput would submit. */
function grade(script, submission) {
  const program = `anonymous_student_id = "s1"\n${script}\nprint(json.dumps(grade_forest(None, input())))`;
  return JSON.parse(
    execFileSync("python3", ["-c", program], { input: JSON.stringify(submission) }),
  );
}

test("Open edX grades and restores an attempt through JSChannel", async ({
  page,
  host,
  baseURL,
}) => {
  const settings = ["task=predict", "questions=2", "seed=student"].flatMap((set) => ["--set", set]);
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

  await visit(input.initial_state.replace("$forest_student", "s1"));
  await expect(frame.getByText("Variant 573449")).toBeVisible();
  expect(grade(script.textContent, await submit())).toMatchObject({ ok: false, grade_decimal: 0 });
  await answer(frame, "{d}");
  const halfway = await submit();
  expect(grade(script.textContent, halfway)).toMatchObject({ ok: "partial", grade_decimal: 0.5 });

  await visit(halfway.state);
  expect(await submit()).toEqual(halfway);
  await expect(frame.getByText("Variant 573449")).toBeVisible();
  await answer(frame, "a–d");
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

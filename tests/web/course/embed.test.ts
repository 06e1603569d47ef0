import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { isLocal, siteFolder } from "../../../web/course/embed/address.ts";
import { checkSettings } from "../../../web/course/embed/settings.ts";
import { writeSingleFile } from "../../../web/course/embed/single-file.ts";
import { readLink } from "../../../web/formats/link/index.ts";
import { readText } from "../../../web/formats/text/read.ts";
import * as snippets from "../../../web/course/embed/snippets.ts";

const BASE = "https://example.org/forest/";
const instance = readText("edge a b 2\nconnect a b penalty 5");
const shared = { instance, settings: { mode: "play", step: "2" } };

test.each([
  "https://example.org/forest",
  "https://example.org/forest/",
  "https://example.org/forest/index.html?from=mail#pf2-abc",
  "https://example.org/forest/embed.html",
])("%s names the same site", (base) => {
  expect(siteFolder(base)).toBe(BASE);
});

test("an address is local if only this computer can follow it", () => {
  const local = ["file:///site/", "http://localhost:4173/", "http://127.0.0.1/", "http://[::1]/"];
  local.push("http://0.0.0.0:8000/", "http://[::]:8000/");
  expect([...local, BASE, "https://localhost.example.org/"].filter(isLocal)).toEqual(local);
});

test("a link to a site on disk names its page", () => {
  expect(snippets.appLink(shared, "file:///site/")).toMatch(/^file:\/\/\/site\/index\.html#pf2-/);
});

test("only the known settings pass, and only with valid values", () => {
  const given = JSON.parse(`{"mode": "view", "step": 3, "theme": "pink", "panels": ["text"],
    "src": "other.txt", "onclick": "go()", "__proto__": "x"}`);
  const { settings, faults } = checkSettings(given);
  expect(settings).toEqual({ mode: "view", step: "3" });
  expect(faults).toHaveLength(5);
  expect(faults[0]).toBe('The theme must be one of light, dark, auto, not "pink".');
});

describe.each(["iframeSnippet", "quartoSnippet", "mystSnippet", "revealSnippet"])("%s", (name) => {
  test("holds the embed page's link", () => {
    const [link] = snippets[name](shared, BASE).match(/https:[^\s"]+/);
    expect(link).toContain(`${BASE}embed.html#`);
    expect(readLink(link)).toEqual(shared);
  });

  test("keeps its lines whatever the title", () => {
    const titled = { ...shared, instance: { ...instance, title: "a\n```\n\n:class: b\r\u2028c" } };
    const lines = (value) => snippets[name](value, BASE).split(/[\n\r\u2028]/).length;
    expect(lines(titled)).toBe(lines(shared));
  });
});

describe("a single file", () => {
  const texts = { main: "main()", light: "light()", heavy: "heavy()" };
  const site = {
    entry: "main",
    sizes: { light: 10, heavy: 1e6 },
    read: async (name) => texts[name],
  };
  const scriptsOf = (page) => [...page.matchAll(/<script.*?>(.*?)<\/script/gis)].map((m) => m[1]);

  test.each([
    [{ mode: "play" }, ["light()", "main()"]],
    [{ mode: "view", algorithm: "exact" }, ["light()", "heavy()", "main()"]],
    [{ mode: "view", panels: "text" }, ["light()", "heavy()", "main()"]],
    [{ mode: "exercise" }, ["light()", "main()"]],
    [{ mode: "edit" }, ["light()", "heavy()", "main()"]],
  ])("with %o holds %o", async (settings, scripts) => {
    expect(scriptsOf(await writeSingleFile({ instance, settings }, site))).toEqual(scripts);
  });

  test("keeps the meaning of a script that speaks of tags", async () => {
    const script = '["</script>", `<!-- </SCRIPT`, /<!--/u.test("<!--")].join()';
    const page = await writeSingleFile(shared, { ...site, sizes: {}, read: async () => script });
    expect(page).not.toContain("<!--");
    expect(runInNewContext(scriptsOf(page)[0])).toBe("</script>,<!-- </SCRIPT,true");
  });

  test("names the editor's site only if others can reach it", async () => {
    expect(await writeSingleFile(shared, site, BASE)).toContain(`editor="${BASE}"`);
    expect(await writeSingleFile(shared, site, "file:///home/me/site/")).not.toContain("home/me");
  });
});

// What an author takes to a course platform that keeps scores.
import { strToU8, zipSync } from "fflate";
import type { Shared } from "../../formats/link/index.ts";
import { attributes, escapeText, titleOf, xmlText } from "./markup.ts";
import { checkSettings, HEIGHTS, type Settings } from "./settings.ts";
import { type SiteScripts, writeSingleFile } from "./single-file.ts";
import { embedLink } from "./snippets.ts";

/** The same input gives the same bytes. A zip file's dates are in local time. */
const ZIP_DATE = new Date(2000, 0, 1);

const xmlTitle = (shared: Shared): string => [...xmlText(titleOf(shared))].slice(0, 200).join("");

/** A platform gives the grade, so no answers are shown unless the author asks for that. */
function graded({ instance, settings: given }: Shared): Shared {
  const settings: Settings = { mode: "exercise", answers: "hidden", ...given };
  delete settings.handin;
  return { instance, settings };
}

function manifest(shared: Shared): string {
  const title = `<title>${escapeText(xmlTitle(shared))}</title>`;
  const { mastery } = checkSettings(shared.settings).settings;
  const passes = mastery && shared.settings.mode === "exercise";
  const passMark = passes ? `\n        <adlcp:masteryscore>${mastery}</adlcp:masteryscore>` : "";
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="prize-forest" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      ${title}
      <item identifier="activity" identifierref="page">
        ${title}${passMark}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package. It holds an exercise, unless the settings name another mode. */
export async function writeScorm(given: Shared, scripts: SiteScripts): Promise<Uint8Array> {
  const shared = (given.settings.mode ?? "exercise") === "exercise" ? graded(given) : given;
  const files = {
    "imsmanifest.xml": strToU8(manifest(shared)),
    "index.html": strToU8(await writeSingleFile(shared, scripts, "", "scorm")),
  };
  return zipSync(files, { mtime: ZIP_DATE });
}

/**
 * A Custom JavaScript problem, with its grader. Open edX puts in its own values for `$names`
 * anywhere in it. To grade, it runs the script again, with none of those names defined.
 */
export function openEdxProblem({ instance, settings }: Shared, base: string): string {
  const shared = graded({ instance, settings: { ...settings, mode: "exercise" } });
  const input = attributes({
    // A word joiner, which does not show.
    title: xmlTitle(shared).replaceAll("$", "$\u2060"),
    gradefn: "getGrade",
    get_statefn: "getState",
    set_statefn: "setState",
    initial_state: "student:$anonymous_student_id",
    sop: "false",
    width: "100%",
    height: String(HEIGHTS.exercise),
    html_file: embedLink(shared, base).replaceAll("$", "%24"),
  });
  return `<problem>
  <script type="loncapa/python"><![CDATA[
import json

def grade_forest(expect, given):
    report = json.loads(json.loads(given)["answer"])
    score = min(1.0, max(0.0, float(report["score"])))
    return {
        "ok": True if score == 1 else "partial" if score > 0 else False,
        "grade_decimal": score,
        "msg": "Questions answered: %d of %d." % (report["answered"], report["questions"]),
    }
]]></script>
  <p>Answer the questions. Then press Submit to record your score.</p>
  <customresponse cfn="grade_forest">
    <jsinput${input}/>
  </customresponse>
</problem>`;
}

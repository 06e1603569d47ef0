import { ALGORITHMS } from "../../wasm/solver/index.ts";
import { FORMATS } from "../formats/list.ts";
import { TARGETS } from "./targets.ts";

/** A list, in lines that fit the second column. */
const wrap = (names: string[]): string =>
  names.join(", ").replace(/(.{50,64},) /g, `$1\n${" ".repeat(24)}`);

export function help(): string[] {
  const targets = Object.entries(TARGETS).map(
    ([name, { summary }]) => `  ${name.padEnd(22)}${summary}`,
  );
  return `Decide which edges to build, and which demands to leave unmet and pay for.

Usage
  prizeforest solve FILE... [--algorithm NAME] [--time-limit SECONDS] [--json]
  prizeforest explain FILE (--demand ID | --edge INDEX) [--json]
  prizeforest sweep FILE [--json]
  prizeforest plan FILE (--budget AMOUNT | --coverage SHARE) [--json]
  prizeforest convert FILE... --to TARGET [--base URL] [--out PATH]

explain says why a demand is met or an edge is built, or why not, and what would change that.
sweep lists each forest that is best for some penalty factor.
plan finds the least penalty within a budget for edges, or the cheapest edges that avoid a share
of the penalty, from 0 to 1. These three take best or exact.

FILE is a path, - for standard input, or a share link. Its content tells its format.

Solving
  --algorithm NAME      ${ALGORITHMS.join(", ")}; best by default
  --time-limit SECONDS  when best and exact return what they have
  --effort FACTOR       how long best improves its answer; 1 by default, 0 for not at all
  --effort unlimited    solve goes on until the proof, the time limit or Ctrl-C
  --json                one line of JSON for each file, with the lists in full

Joining a network with its demands
  --with FILE           penalties, terminals, pairs, positions or statements, joined by name
  --add STATEMENT       one more statement, such as "connect a b penalty 5"
  --roots FILE          points or names that are all roots
  --existing FILE       lines that exist already, and are free

Planning on a map, where points and polygons beside the streets each get a link
  --link-cost FORMULA   such as "200+30*length"; by default, links are priced as streets are
  --penalty AMOUNT      one penalty for all, or "required"
  --group NAME          a named rule for each value of this column, with one of these:
  --grant AMOUNT        lost unless all of the group is met; a number, a column or a formula
  --cap AMOUNT          the most that the group's penalties come to
  --layers NAME,NAME    those to read, of a file with several
  --straight            no streets: any two points may be joined, at their distance

Naming a column or attribute, or its number where there is no header
  --source NAME, --target NAME
                        the two ends of an edge or a pair
  --vertex NAME         the vertex, in a table of vertices
  --x NAME, --y NAME    its position
  --cost NAME, --penalty NAME
                        a column, or a formula of columns, such as "length*(1-existing)"
  --cost-formula FORMULA, --penalty-formula FORMULA
                        what turns each value x into the amount, such as "1 - x"

Saying how a file is meant
  --format NAME         ${wrap(FORMATS)}
  --layout KIND         header, no-header or matrix; --with-layout for the further files
  --ends ids|places     how the links of node-link JSON name their nodes
  --tp prizes|pairs     what the TP lines of an STP file mean
  --encoding NAME       such as windows-1250 or shift_jis
  --decimal .|,         a table's decimal mark
  --positions KIND      degrees (longitude and latitude) or plane
  --crs SYSTEM          of x and y: a code such as EPSG:25832, a PROJ string or WKT

Converting
  -o, --out PATH        write there, not to standard output
  --base URL            the address of the page that a link or an embed points to
  --budget AMOUNT       gives the instance a budget, so that its answer is a plan
  --mode, --step, --panels, --theme, --set NAME=VALUE
                        the attributes that a link or an embed opens with

Several files make one homework, with a part each
  --set tasks=LIST      a task for each file: build, predict, prune or rounds
  --set title=TEXT      the homework's title
  --set password=WORD   students get a hand-in code, which is marked with this password
  --set variants=1-30   for moodle and worksheet

Targets
${targets.join("\n")}

Notes go to standard error. Exit status: 0, 1 if a file failed, 2 for a wrong call.
-h, --help shows this, and -v, --version the version.`.split("\n");
}

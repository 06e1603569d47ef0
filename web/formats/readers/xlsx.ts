// The libraries for this hide what must be refused or told: errors, uncomputed formulas, hidden rows.
import { checkLimit, invalid, PrizeForestError, show } from "../../../wasm/instance/index.ts";
import { decode } from "../decode.ts";
import { listSome } from "../notes.ts";
import { errorAt, naming, readDecimal } from "../source.ts";
import { findStart, SAMPLE_LINES } from "../table/layout.ts";
import type { Row } from "../table/rows.ts";
import { noteTitle, toTable } from "../table/sheet.ts";
import type { Contents } from "../tables.ts";
import type { Guesses, Input } from "../types.ts";
import { needAttribute, readXml, type XmlElement } from "../xml.ts";
import { unpack } from "./zip.ts";

const NEEDED =
  /^xl\/(?:workbook\.xml|_rels\/workbook\.xml\.rels|(?:sharedstrings|styles)\.xml|worksheets\/[^/]+\.xml)$/i;
const DAMAGED = "This workbook is damaged or cut short.";

/** What all sheets share. */
interface Book {
  strings: string[];
  dateStyles: boolean[];
  dayZero: number;
  /** A program wrote it, and may have saved 0 for each formula. */
  awaitsComputing: boolean;
}

/** An Excel workbook. Each visible sheet is a table. */
export function read({ bytes }: Input, options: Guesses): Contents {
  const parts = unpack(bytes ?? new Uint8Array(), NEEDED, DAMAGED);
  const part = (path: string): string => {
    const found = parts.get(path.toLowerCase());
    if (!found) throw invalid(`${DAMAGED} It lacks ${show(path)}.`);
    return decode(found);
  };
  if (!parts.has("xl/workbook.xml")) {
    const problem = "This file is a zip archive that holds neither a workbook nor a shapefile.";
    throw new PrizeForestError("unsupported", `${problem} Unpack it, or save it as .xlsx or CSV.`);
  }
  const targets = new Map(
    elements(part("xl/_rels/workbook.xml.rels"), "relationship").map((link) => [
      link.attributes.get("id"),
      needAttribute(link, "target").replace(/^\/?(?:xl\/)?/, "xl/"),
    ]),
  );
  const optional = (path: string): string => (parts.has(path) ? part(path) : "<none/>");
  const setting = (name: string, attribute: string): boolean =>
    /^(?:1|true)$/.test(
      elements(part("xl/workbook.xml"), name)[0]?.attributes.get(attribute) ?? "",
    );
  const book: Book = {
    strings: sharedStrings(optional("xl/sharedstrings.xml")),
    dateStyles: dateStyles(optional("xl/styles.xml")),
    dayZero: setting("workbookpr", "date1904") ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    awaitsComputing: setting("calcpr", "fullcalconload"),
  };
  const contents: Contents = { tables: [], notes: [] };
  const skipped: string[] = [];
  for (const sheet of elements(part("xl/workbook.xml"), "sheet")) {
    const name = needAttribute(sheet, "name");
    const path = targets.get([...sheet.attributes].find(([key]) => key.endsWith(":id"))?.[1]) ?? "";
    // Each part is read once, however many sheets claim it.
    targets.forEach((target, id) => target === path && targets.delete(id));
    if (/hidden/i.test(sheet.attributes.get("state") ?? "") || !NEEDED.test(path))
      skipped.push(name);
    else
      naming(`Sheet ${show(name)}`, () =>
        addSheet(contents, name, readRows(part(path), book, contents.notes), options),
      );
  }
  if (skipped.length > 0)
    contents.notes.push(`Hidden sheets and charts left out: ${listSome(skipped)}.`);
  return contents;
}

function elements(text: string, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  readXml(text, {
    close: (element) => element.name === name && found.push(element),
  });
  return found;
}

/** A piece of a cell's text, unless it only says how the text is pronounced. */
function pieceOf({ name, text, parent }: XmlElement): string {
  if (name !== "t" || parent?.name === "rph") return "";
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function sharedStrings(text: string): string[] {
  const strings = [""];
  readXml(text, {
    close: (element) => {
      if (element.name === "si") strings.push("");
      else strings[strings.length - 1] += pieceOf(element);
    },
  });
  return strings;
}

/** For each style, whether it shows a number as a date or a time. Some formats are built in. */
function dateStyles(text: string): boolean[] {
  const codes = new Map(
    elements(text, "numfmt").map(({ attributes }) => [
      attributes.get("numfmtid"),
      attributes.get("formatcode"),
    ]),
  );
  return elements(text, "xf")
    .filter(({ parent }) => parent?.name === "cellxfs")
    .map(({ attributes }) => {
      const id = attributes.get("numfmtid") ?? "";
      const code = codes.get(id)?.replace(/"[^"]*"|[\\_*].|\[[^\]]*]|general|standard/gi, "");
      return code === undefined
        ? /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(id)
        : /[dmyhs]/i.test(code);
    });
}

function readRows(text: string, book: Book, notes: string[]): Row<string | number>[] {
  const rows: Row<string | number>[] = [];
  let row: Row<string | number> = { line: 0, cells: [] };
  let [column, size, value, isFormula] = [-1, 0, "", false];
  let hidden = 0;

  function open({ name, attributes }: XmlElement): void {
    const reference = attributes.get("r") ?? "";
    if (name === "row")
      [row, column] = [{ line: Number(reference) || row.line + 1, cells: [] }, -1];
    if (name !== "c") return;
    const letters = [...(/^[A-Z]+/.exec(reference)?.[0] ?? "")];
    column =
      letters.length > 0
        ? letters.reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1
        : column + 1;
    checkLimit("columns", column + 1, { line: row.line });
    [value, isFormula] = ["", false];
  }

  function close(element: XmlElement): void {
    const { name, attributes } = element;
    value += name === "v" ? element.text : pieceOf(element);
    if (name === "f") isFormula = true;
    if (name === "row" && row.cells.length > 0) {
      rows.push(row);
      if (/^(?:1|true)$/.test(attributes.get("hidden") ?? "")) hidden++;
      checkLimit("cells", (size += row.cells.length), { line: row.line });
    }
    if (name !== "c") return;
    const type = attributes.get("t") ?? "n";
    if (isFormula && (value === "" ? type !== "str" : book.awaitsComputing && value === "0")) {
      const advice = "Open the workbook in a spreadsheet program, recalculate it, and save it.";
      throw errorAt({ line: row.line }, `a formula was never computed. ${advice}`);
    }
    const cell = cellOf(type, value, book, Number(attributes.get("s") ?? 0));
    if (cell === "") return;
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = cell;
  }

  readXml(text, { open, close });
  if (hidden > 0)
    notes.push(`Rows that are hidden or filtered out were read like the others: ${hidden}.`);
  return rows;
}

function cellOf(type: string, value: string, book: Book, style: number): string | number {
  if (type === "s") return (book.strings[readDecimal(value)] ?? "").trim();
  if (type === "b") return String(value === "1");
  const number = readDecimal(value);
  if (type !== "n" || !Number.isFinite(number)) return value.trim();
  if (!book.dateStyles[style]) return number;
  const date = new Date(book.dayZero + Math.round(number * 86_400) * 1000).toJSON() as
    string | null;
  return date?.replace(/(?:T00:00:00)?\.000Z$/, "") ?? number;
}

function addSheet(
  { tables, notes }: Contents,
  name: string,
  rows: Row<string | number>[],
  options: Guesses,
): void {
  if (rows.length === 0) return;
  const sample = rows.slice(0, SAMPLE_LINES).map(({ cells }) => cells.map(String));
  // A sheet's rows end at their last value, where the lines of a CSV file have all their commas.
  const width = Math.max(...sample.map((cells) => cells.length));
  const padded = sample.map((cells) => Array.from({ length: width }, (_, c) => cells[c] ?? ""));
  const { index, hasHeader } = findStart(padded, options);
  const title = sample.slice(0, index).map((cells) => cells.join(" ").trim());
  noteTitle(title, notes);
  const sheet = { line: rows[index].line, hasHeader, delimiter: "," };
  tables.push(toTable(name, rows.slice(index), sheet, options, notes));
}

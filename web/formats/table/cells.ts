/*
 * A spreadsheet runs a cell that starts with = + - or @ as a formula. An apostrophe in front makes
 * it text. Names that start with apostrophes before such a sign get one more, so that reading can
 * always take one away. So do blank names, which would otherwise be empty cells.
 */
const NEEDS_GUARD = /^'*(?:[=+\-@＝＋－＠\s]|$)/;

/** The delimiters of every region, so that no spreadsheet splits a name. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^#|\s$/;

export function nameToCell(name: string): string {
  const guarded = NEEDS_GUARD.test(name) ? `'${name}` : name;
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export function cellToName(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
}

/** Excel takes a file for UTF-8 only if it has a byte-order mark, so one is added where it matters. */
export function joinRows(rows: (string | number)[][]): string {
  const text = rows.map((cells) => `${cells.join(",")}\n`).join("");
  return /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

const PIECES = [
  ...["\n", "\r", "\t", " ", "\0", "\ufeff", "\u00a0", "\u2028", "é", "“", "\\", "\\u", "'", '"'],
  ...[..."#:=,;|<>&/()[]{}^*+-."],
  ...["0", "-0", "1", "-1", "1e308", "1e999", "1e-320", "9007199254740993", "1,234", "NaN", "null"],
  ...["__proto__", "constructor", "required", "root", "END", "SECTION", "E", "TP", "x", "true"],
  ...["<![CDATA[", "<!--", "&#x110000;", "<graph>", "</node>", "[]", "{}", '""'],
];

/** One to three edits of the kinds that break readers: to bytes, to words and to lines. */
export function mutate(original: Buffer, random: () => number): Buffer {
  const below = (count: number) => Math.floor(random() * count);
  const piece = () => Buffer.from(PIECES[below(PIECES.length)]).toString("latin1");
  let text = original.toString("latin1");

  const splice = (removed: number, added: string) => {
    const at = below(text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  };
  const replaceOne = (pattern: RegExp, change: (found: string, other: string) => string) => {
    const all = text.match(pattern) ?? [];
    let left = below(all.length);
    return text.replace(pattern, (found) =>
      left-- === 0 ? change(found, all[below(all.length)]) : found,
    );
  };
  const edits = [
    () => splice(1, String.fromCharCode(below(256))),
    () => splice(1 + below(8), ""),
    () => splice(0, piece()),
    () => splice(0, piece().repeat(below(200))),
    () => text.slice(0, below(text.length)),
    () => replaceOne(/[\w.]+/g, piece),
    () => replaceOne(/"[^"]*"|[\d.]+/g, piece),
    () => replaceOne(/[\w.]+/g, (_, other) => other),
    () => replaceOne(/^.*\n/gm, () => ""),
    () => replaceOne(/^.*\n/gm, (line, other) => other + line),
  ];
  for (let left = 1 + below(3); left > 0; left--) text = edits[below(edits.length)]();
  return Buffer.from(text, "latin1");
}

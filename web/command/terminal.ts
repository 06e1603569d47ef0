import { escapeUnseen } from "../../wasm/instance/index.ts";

/* Names come from other people's files, so no line reaches a terminal with its control codes. */

export function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${escapeUnseen(line)}\n`).join(""));
}

export function warn(line: string): void {
  process.stderr.write(`${escapeUnseen(line)}\n`);
}

/** Rewrites one line on a terminal, and does nothing elsewhere. An empty line clears it. */
export function showStatus(line: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r${line.slice(0, (columns || 80) - 1)}\x1b[K`);
}

/** Waits until all is written, so that a closed pipe is noticed before more work is done for it. */
export async function flush(): Promise<void> {
  for (const stream of [process.stderr, process.stdout]) {
    await new Promise((resolve) => stream.write("", () => setImmediate(resolve)));
  }
}

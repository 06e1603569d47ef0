#!/usr/bin/env node
import { version } from "../../package.json";
import { readCall, WrongCall } from "./arguments.ts";
import { solveFiles } from "./solve.ts";
import { flush, print, warn } from "./terminal.ts";

const EXIT = { done: 0, failed: 1, wrongCall: 2 };

let status = EXIT.done;

/** Only `solve` is loaded at once. The others bring the drawing code, which is slow to load. */
async function run(args: string[]): Promise<void> {
  const call = await readCall(args);
  const onFailure = (): void => void (status = EXIT.failed);
  switch (call.command) {
    case "help":
      return print((await import("./help.ts")).help());
    case "version":
      return print([version]);
    case "solve":
      return solveFiles(call, onFailure);
    case "explain":
    case "sweep":
    case "plan":
      return (await import("./what-if.ts")).askWhatIf(call, onFailure);
    case "convert":
      return (await import("./convert.ts")).convertFile(call, onFailure);
  }
}

function onWrongCall(error: unknown): void {
  if (!(error instanceof WrongCall)) throw error;
  warn(`prizeforest: ${error.message}`);
  warn('See "prizeforest --help".');
  status = EXIT.wrongCall;
}

/** Node ends a process that waits for something that will never come, and calls that success. */
function onStranded(): void {
  warn(`prizeforest: Node ${process.version} stopped before the work was done.`);
  process.exit(EXIT.failed);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough, which is no failure.
  if (error.code === "EPIPE") process.exit(status);
  warn(`prizeforest: cannot write the output: ${error.message}`);
  process.exit(EXIT.failed);
});
// The work goes on where only its notes have no reader.
process.stderr.on("error", () => undefined);
process.once("beforeExit", onStranded);

void run(process.argv.slice(2))
  .catch(onWrongCall)
  .then(flush)
  // Left to end by itself, Node would wait for its optimiser, whose work is of no more use.
  .then(() => process.exit(status));

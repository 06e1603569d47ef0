import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SolveOptions } from "../../../wasm/solver/types.ts";
import { writeStp } from "../../../web/formats/stp/write.ts";
import { type Measurement, peerOn, runDriver, runForJson, writeNumbers } from "./driver.ts";
import { makeInstance, type Recipe } from "./families.ts";

const MEASURE = fileURLToPath(new URL("measure.ts", import.meta.url));

/** Runs generated instances through each build. Every figure is the best of a few repeats. */
export class Bench {
  private readonly folder = mkdtempSync(join(tmpdir(), "prizeforest-bench-"));
  private written?: string;

  constructor(
    private readonly drivers: { native: string[]; wasm: string[] },
    /** A shell command, in which `{}` stands for an STP file. */
    private readonly peerCommand?: string,
  ) {}

  /** The whole of `solve`: checking and numbering the instance, the core, and the result. */
  library(recipe: Recipe, options: SolveOptions, repeats = repeatsFor(recipe)): Measurement {
    const args = [recipe, options, repeats].map((value) => JSON.stringify(value));
    return runForJson([process.execPath, "--import", "tsx", MEASURE, ...args]);
  }

  /** The core alone. */
  core(build: "native" | "wasm", recipe: Recipe, work: SolveOptions | "dijkstra"): Measurement {
    const file = join(this.folder, "numbers");
    if (this.written !== JSON.stringify(recipe)) writeNumbers(file, makeInstance(recipe));
    this.written = JSON.stringify(recipe);
    return runDriver(this.drivers[build], file, work, repeatsFor(recipe));
  }

  stpFile(recipe: Recipe): string {
    const file = join(this.folder, "instance.stp");
    writeFileSync(file, writeStp(makeInstance(recipe)).text);
    return file;
  }

  /** The peer's command line for an STP file. */
  peerOn(file: string): string[] | undefined {
    return this.peerCommand ? peerOn(this.peerCommand, file) : undefined;
  }

  peer(recipe: Recipe): Measurement | undefined {
    const command = this.peerCommand && this.peerOn(this.stpFile(recipe));
    if (!command) return undefined;
    const runs = Array.from({ length: 3 }, () => runForJson(command));
    return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
  }

  close(): void {
    rmSync(this.folder, { recursive: true });
  }
}

function repeatsFor({ edges }: Recipe): number {
  return edges > 200_000 ? 4 : 10;
}

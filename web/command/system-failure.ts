import { getSystemErrorMap } from "node:util";
import { PrizeForestError } from "../../wasm/instance/index.ts";

/** Turns an error of the operating system into one that says what was being done. */
export function systemFailure(action: string, error: unknown): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return reason ? new PrizeForestError("invalid", `Cannot ${action}: ${reason}.`) : error;
}

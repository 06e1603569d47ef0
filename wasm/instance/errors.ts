export type ErrorCode = "invalid" | "infeasible" | "too-large" | "unsupported";

/** Where a fault lies. The message names the same place in words. */
export interface Place {
  /** Counted from 1, in the text that was read. */
  line?: number;
  column?: number;
  /** The file or sheet, where there are several. */
  file?: string;
  /** Where a file could be read in several ways: for each, the command's options that choose it. */
  remedies?: string[];
  /** Into the instance, such as `["rules", 0, "steps"]`. */
  path?: (string | number)[];
  /** For a required demand that cannot be met: its vertices, grouped by piece of the graph. */
  pieces?: string[][];
}

export class PrizeForestError extends Error {
  override readonly name = "PrizeForestError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

export function invalid(message: string, place?: Place): PrizeForestError {
  return new PrizeForestError("invalid", message, place);
}

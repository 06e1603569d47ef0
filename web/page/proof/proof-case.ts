import type { Instance } from "../../../wasm/instance/index.ts";
import { type FactorProof, proveFactor, type Result, solve } from "../../../wasm/solver/index.ts";
import { type Instant, instantAt } from "../../figure/steps/instant.ts";
import { stepsOf } from "../../figure/steps/steps.ts";
import type { Analyse } from "../panels/follower.ts";

const TIME_LIMIT = 20;

/** The proof of the factor 2 on one instance, with what its picture needs. */
export interface ProofCase {
  readonly proof: FactorProof;
  readonly optimum: Result;
  /** The end of the first round. */
  readonly instant?: Instant;
  readonly trace: Result["trace"];
}

export async function proofCaseOf(instance: Instance, signal?: AbortSignal): Promise<ProofCase> {
  const optimum = await solve(instance, { algorithm: "exact", signal, timeLimit: TIME_LIMIT });
  if (!optimum.optimal) {
    throw new Error(
      `The proof needs an optimal forest, and none was proven in ${TIME_LIMIT} seconds.`,
    );
  }
  const proof = await proveFactor(instance, optimum, { signal });
  const first = await solve(instance.roots ? instance : { ...instance, root: optimum.root }, {
    algorithm: "ssw",
    trace: true,
    signal,
  });
  const step = stepsOf(first).findIndex(({ kind }) => kind === "outcome");
  return { proof, optimum, trace: first.trace, instant: instantAt(first, { step, fraction: 0 }) };
}

export const makeProofCase: Analyse<ProofCase> = async (instance, signal, show) =>
  show(await proofCaseOf(instance, signal));

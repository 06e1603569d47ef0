import type { Algorithm } from "../../../wasm/solver/index.ts";
import { amount } from "../../figure/words.ts";
import { setBudget } from "../document/edits/penalties.ts";
import type { Store } from "../document/store.ts";

/** No algorithm heeds a budget, so choosing one takes it away. It can then be brought back. */
export function chooseUnlimited(store: Store, algorithm: Algorithm | undefined): void {
  const { budget } = store.instance;
  if (!store.edit(setBudget(store.instance, undefined))) return;
  store.chooseAlgorithm(algorithm);
  if (budget === undefined) return;
  const run = (): void => void store.edit(setBudget(store.instance, budget));
  const lines = [`This answer does not keep to your budget of ${amount(budget)}.`];
  store.notify({ tone: "note", lines, action: { label: "Back to the budget", run } });
}

import type { Store } from "../document/store.ts";

export const LOAD_FAILURE = "This part of Prize Forest could not be loaded. Check the connection.";

/** Loads a lazy part and uses it. If it cannot be loaded, a notice says so and offers a retry. */
export async function withPart<Part>(
  store: Store,
  load: () => Promise<Part>,
  use: (part: Part) => void | Promise<void>,
): Promise<void> {
  let part: Part;
  try {
    part = await load();
  } catch {
    const action = { label: "Try again", run: (): void => void withPart(store, load, use) };
    return store.notify({ tone: "error", lines: [LOAD_FAILURE], action });
  }
  await use(part);
}

// The interface for a page that holds this one in a frame. docs/embedding.md describes it.
import {
  checkInstance,
  type Fields,
  invalid,
  isFields,
  show,
  suggest,
} from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { checkSettings, type Settings } from "../../course/embed/settings.ts";
import type { UserDocument } from "../document/document.ts";
import type { Store } from "../document/store.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { applySettings } from "../element/settings.ts";
import { faultOf } from "../solving/fault.ts";

const PREFIX = "prize-forest:";

type Request = (element: PrizeForestElement, message: Fields) => void | Promise<void>;

/** What the parent can ask for. Each is answered with the state that it led to, or an error. */
const REQUESTS: Record<string, Request> = {
  listen: () => undefined,
  load: async (element, { instance, settings }) => {
    const checked = settings === undefined ? undefined : validSettings(settings);
    element.workspace.store.open(await workOf(instance));
    if (checked) applySettings(element, checked);
  },
  step: (element, { step }) => {
    element.step = Number(validSettings({ step: step ?? null }).step);
  },
  reset: (element) => element.reset(),
  resume: (element, { student = "", attempt = "" }) => {
    if (typeof student !== "string" || typeof attempt !== "string")
      throw invalid("The student and the attempt must be texts.");
    element.setAttribute("student", student);
    element.setAttribute("attempt", attempt);
  },
};

/** The element's events that the parent hears, from its first request on. */
const EVENTS = ["change", "solve", "step", "score", "attempt"];

function validSettings(given: unknown): Settings {
  if (!isFields(given)) throw invalid(`The settings must be an object, not ${show(given)}.`);
  const { settings, faults } = checkSettings(given);
  if (faults.length > 0) throw invalid(faults[0]);
  return settings;
}

async function workOf(given: unknown): Promise<UserDocument> {
  if (typeof given !== "string") return { instance: checkInstance(given) };
  const { readDocument } = await import("../element/reader.ts");
  return readDocument(given);
}

/** A trace can be very long, and a host has no use for it. */
function lighten(fields: Fields): Fields {
  if (!fields.result) return fields;
  const result = { ...(fields.result as Result) };
  delete result.trace;
  return { ...fields, result };
}

/** Resolves once no solve is under way. */
function settled(store: Store): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (store.state.solver.status === "solving") return;
      leave();
      resolve();
    };
    const leave = store.subscribe(check);
    check();
  });
}

async function stateOf(element: PrizeForestElement): Promise<Fields> {
  const { store } = element.workspace;
  await element.updateComplete;
  await settled(store);
  const { fault } = store.state.solver;
  if (fault) throw Object.assign(new Error(fault.message), { code: fault.code });
  const { instance, result, step, stepCount } = element;
  return { instance, result, step, stepCount };
}

export function listenToParent(element: PrizeForestElement): void {
  let origin: string | undefined;
  let waiting = Promise.resolve();

  function send(type: string, fields: Fields): void {
    if (origin) parent.postMessage({ type: PREFIX + type, ...lighten(fields) }, origin);
  }

  function refuse(id: unknown, error: unknown): void {
    const { code, message } = faultOf(error);
    send("error", { id, error: { code, message } });
  }

  /** Does not wait for the solve, so that a later request can replace a slow instance. */
  async function serve(name: string, message: Fields): Promise<void> {
    const { id } = message;
    if (!Object.hasOwn(REQUESTS, name)) {
      throw invalid(`There is no request ${show(name)}. ${suggest(name, Object.keys(REQUESTS))}`);
    }
    await REQUESTS[name](element, message);
    stateOf(element).then(
      (state) => send("state", { id, ...state }),
      (error: unknown) => refuse(id, error),
    );
  }

  addEventListener("message", (event: MessageEvent<unknown>) => {
    const { source, data } = event;
    if (source !== parent || !isFields(data)) return;
    const { type, id } = data;
    if (typeof type !== "string" || !type.startsWith(PREFIX)) return;
    // A parent on disk or in a sandbox has no origin that could be named.
    origin = /^https?:/.test(event.origin) ? event.origin : "*";
    waiting = waiting
      .then(() => serve(type.slice(PREFIX.length), data))
      .catch((error: unknown) => refuse(id, error));
  });
  for (const type of EVENTS) {
    element.addEventListener(type, (event) => send(type, (event as CustomEvent<Fields>).detail));
  }
  parent.postMessage({ type: `${PREFIX}ready`, version: 1 }, "*");
}

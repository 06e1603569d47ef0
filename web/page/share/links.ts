import { checkSettings } from "../../course/embed/settings.ts";
import { readLink, type Shared } from "../../formats/link/index.ts";
import type { Notice } from "../document/store.ts";
import { faultOf } from "../solving/fault.ts";

export interface Followed {
  /** With checked settings. Absent if the link cannot be read. */
  readonly shared?: Shared;
  /** To be shown once the instance is open. */
  readonly notice?: Notice;
}

/** The site's pages have no anchors, so any fragment is meant as a link, if only the start of one. */
export function readFragment(fragment: string): Followed {
  try {
    const { instance, settings: given } = readLink(fragment);
    const { settings, faults } = checkSettings(given);
    const lines = ["Part of this link was left out.", ...faults.slice(0, 3)];
    return {
      shared: { instance, settings },
      notice: faults.length > 0 ? { tone: "note", lines } : undefined,
    };
  } catch (error) {
    return { notice: { tone: "error", lines: [faultOf(error).message] } };
  }
}

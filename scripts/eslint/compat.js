// What MDN's data says about a feature in the floor's browsers.

import { createRequire } from "node:module";
import { FLOOR } from "../../web/browser-floor.js";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @typedef {import("@mdn/browser-compat-data").BrowserName} BrowserName */

/** @type {(name: string) => import("@mdn/browser-compat-data").CompatData} */
const load = createRequire(import.meta.url);
export const FEATURES = load("@mdn/browser-compat-data");

/**
 * Names the floor's browsers that lack the feature, or gives "" if all have it or it is unknown.
 * @param {Feature | undefined} feature
 * @param {(prefix: string) => boolean} [alsoWritten] whether the code has it with a vendor's prefix too
 */
export function lackedBy(feature, alsoWritten = () => false) {
  const support = feature?.__compat?.support;
  if (!support) return "";
  const lacking = Object.entries(FLOOR).filter(([browser, floor]) => {
    /** @param {string | boolean | undefined} version */
    const reached = (version) =>
      typeof version === "string" && parseFloat(version.replace("≤", "")) <= parseFloat(floor);
    return ![support[/** @type {BrowserName} */ (browser.toLowerCase())] ?? []]
      .flat()
      .some(
        ({ version_added, version_removed, flags, prefix, alternative_name }) =>
          reached(version_added) &&
          !reached(version_removed) &&
          !flags &&
          !alternative_name &&
          (!prefix || alsoWritten(prefix)),
      );
  });
  return lacking.map((pair) => pair.join(" ")).join(" and ");
}

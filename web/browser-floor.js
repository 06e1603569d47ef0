/** The oldest browsers that the page supports. The build and the linter hold the code to them. */
export const FLOOR = { Chrome: "109", Firefox: "115", Safari: "16.4" };

/** The floor as a bundler's target. */
export const BUILD_TARGET = Object.entries(FLOOR).map(
  ([browser, version]) => browser.toLowerCase() + version,
);

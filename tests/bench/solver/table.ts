export const milliseconds = (seconds: number): string =>
  `${Number((seconds * 1000).toPrecision(3))} ms`;
export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
export const times = (ratio: number): string => `${Number(ratio.toPrecision(ratio < 10 ? 2 : 3))}×`;
/** Empty where the share is not known. */
export const percent = (share: number): string =>
  Number.isNaN(share) ? "" : `${(100 * share).toFixed(2)}%`;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): number => sum(values) / values.length;

/** Starts a Markdown table, and returns the function that prints a row of it. */
export function startTable(...headings: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}

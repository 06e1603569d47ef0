import type { Shared } from "../../formats/link/index.ts";
import { writeText } from "../../formats/text/write.ts";
import { checkSettings } from "./settings.ts";

const NAMED: Record<string, string | undefined> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

const entity = (mark: string): string => NAMED[mark] ?? `&#${mark.charCodeAt(0)};`;

/** Backticks and braces too: Markdown and the templates of site generators would act on them. */
export function escapeText(text: string): string {
  return text.replace(/[&<>`{]/g, entity);
}

/** Without what XML has no way to write. */
export function xmlText(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** Each with a space before it. Those without a value are left out. */
export function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) =>
      value === undefined ? "" : ` ${name}="${escapeText(value).replaceAll('"', entity)}"`,
    )
    .join("");
}

/** On one line, and never empty. */
export function titleOf({ instance }: Shared): string {
  return instance.title?.replace(/[\s\p{Cc}]+/gu, " ").trim() || "Prize Forest";
}

export function startTag(
  { settings }: Shared,
  more: Record<string, string | undefined> = {},
): string {
  return `<prize-forest${attributes({ ...checkSettings(settings).settings, ...more })}>`;
}

/** The instance as indented text, without blank lines. */
export function instanceLines({ instance }: Shared): string {
  const lines = escapeText(writeText(instance)).split("\n").filter(Boolean);
  return lines.map((line) => `  ${line}`).join("\n");
}

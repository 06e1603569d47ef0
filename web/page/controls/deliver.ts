// Hands things to the user. Frames may block downloads and the clipboard, so text has a way round.
import { html } from "lit";
import { ref } from "lit/directives/ref.js";
import type { UserDocument } from "../document/document.ts";
import { showDialog } from "./dialog.ts";
import type { Workspace } from "./view.ts";

export interface Download {
  readonly name: string;
  readonly mediaType: string;
  readonly data: string | Uint8Array | Blob;
}

const LONGEST_STEM = 60;
/** The browser must have begun to read a download before its address is given up. */
const ADDRESS_LIFE_MS = 60_000;

/** A name that any file system takes, from the work's title or the file that it came from. */
export function fileName({ instance, name }: UserDocument, extension: string): string {
  const words = (instance.title ?? name?.replace(/\.\w+$/, "") ?? "").match(/[\p{L}\p{M}\p{N}]+/gu);
  const stem = [...(words?.join("-").toLowerCase() ?? "prize-forest")].slice(0, LONGEST_STEM);
  return `${stem.join("")}.${extension}`;
}

export function offerText(
  workspace: Workspace,
  heading: string,
  advice: string,
  text: string,
): void {
  const selectAll = (field?: Element): void => {
    if (!(field instanceof HTMLTextAreaElement)) return;
    requestAnimationFrame(() => {
      field.focus();
      field.select();
    });
  };
  showDialog(
    workspace,
    heading,
    html`<p>${advice}</p>
      <textarea
        readonly
        rows="8"
        aria-label=${heading}
        .value=${text}
        ${ref(selectAll)}
      ></textarea>`,
  );
}

export function download(workspace: Workspace, { name, mediaType, data }: Download): void {
  const href = URL.createObjectURL(new Blob([data as BlobPart], { type: mediaType }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE_MS);
  // A frame that blocks downloads does so in silence.
  if (window.top === window) return workspace.store.say(`Saved ${name}`);
  const doubt = "If no download began, the page around this one blocks it.";
  if (typeof data === "string") offerText(workspace, name, `${doubt} Copy the text instead.`, data);
  else showDialog(workspace, name, html`<p>${doubt} Open this in a tab of its own to save it.</p>`);
}

/** Resolves to whether the clipboard took the text. If not, the user is shown it to copy by hand. */
export async function copy(workspace: Workspace, text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    workspace.store.say(`Copied ${what}`);
    return true;
  } catch {
    offerText(workspace, `Copy ${what}`, "The clipboard is blocked here. Copy this by hand.", text);
    return false;
  }
}

// The address that links and embeds point to.
import { html, nothing, type TemplateResult } from "lit";
import { isLocal } from "../../course/embed/address.ts";
import { recall, remember } from "../exercise/storage.ts";
import { siteAddress } from "../site.ts";

const KEY = "public-address";

function isPublic(address: string): boolean {
  try {
    return !isLocal(address);
  } catch {
    return false;
  }
}

/** Where this copy of the site is out of a student's reach, the author is asked for another, once. */
export class SiteAddress {
  private readonly own: string;
  private given = recall(KEY) ?? "";

  /** `editor` is the site that a single file came from. */
  constructor(editor = "") {
    this.own = siteAddress() || editor;
  }

  get base(): string {
    return [this.own, this.given].find(isPublic) ?? (siteAddress() || location.href);
  }

  private give(address: string): void {
    this.given = address.trim();
    remember(KEY, isPublic(this.given) ? this.given : "");
  }

  field(changed: () => void): TemplateResult | typeof nothing {
    if (isPublic(this.own)) return nothing;
    const type = ({ target }: Event): void => {
      this.give((target as HTMLInputElement).value);
      changed();
    };
    const caution = html`<p class="caution">
      This copy of Prize Forest is on your own computer, so a link to it is of no use to a student.
      Give the address of a copy on the web, or share a file.
    </p>`;
    return html`${isPublic(this.given) ? nothing : caution}
      <label class="field">
        <span>The site’s public address</span>
        <input
          type="url"
          placeholder="https://example.org/forest/"
          .value=${this.given}
          @input=${type}
        />
      </label>`;
  }
}

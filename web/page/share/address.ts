// The address that links and embeds point to.
import { html, nothing, type TemplateResult } from "lit";
import { isLocal } from "../../course/embed/address.ts";
import { siteAddress } from "../site.ts";

const KEY = "prize-forest:public-address";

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
  private given = "";

  /** `editor` is the site that a single file came from. */
  constructor(editor = "") {
    this.own = siteAddress() || editor;
    try {
      this.given = localStorage.getItem(KEY) ?? "";
    } catch {
      // Without storage, the author is asked again next time.
    }
  }

  get base(): string {
    return [this.own, this.given].find(isPublic) ?? (siteAddress() || location.href);
  }

  private give(address: string): void {
    this.given = address.trim();
    try {
      if (isPublic(this.given)) localStorage.setItem(KEY, this.given);
      else localStorage.removeItem(KEY);
    } catch {
      // As above.
    }
  }

  field(changed: () => void): TemplateResult | typeof nothing {
    if (isPublic(this.own)) return nothing;
    const type = ({ target }: Event): void => {
      this.give((target as HTMLInputElement).value);
      changed();
    };
    const caution = html`<p class="caution">
      This copy of Prize Forest is on your own computer, so what points to it is of no use to a
      student. Give the whole address of a copy on the web, or hand out the HTML file instead.
    </p>`;
    return html`${isPublic(this.given) ? nothing : caution}
      <label class="field line">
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

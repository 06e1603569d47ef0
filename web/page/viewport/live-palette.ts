import { color, rgb } from "d3-color";
import { LIVE, type Palette } from "../../figure/palette.ts";

/** A host page may use a notation that D3 does not read, such as `oklch`. A canvas knows them all. */
function plain(computed: string): string {
  let known = color(computed);
  if (!known) {
    const brush = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    brush.fillStyle = computed;
    brush.fillRect(0, 0, 1, 1);
    const [r, g, b, alpha] = brush.getImageData(0, 0, 1, 1).data;
    known = rgb(r, g, b, alpha / 255);
  }
  return known.opacity === 1 ? known.formatHex() : known.formatRgb();
}

/** The colours in force, from the theme or the host page, as plain values that can be mixed and saved. */
export class LivePalette {
  /** Must be rendered, for its probes to tell of a change. */
  readonly element = document.createElement("div");

  constructor(changed: () => void) {
    for (const [name, colour] of Object.entries(LIVE)) {
      const probe = this.element.appendChild(document.createElement("i"));
      probe.dataset.name = name;
      probe.style.color = probe.style.backgroundColor = colour;
      // Reduced motion turns transitions off, but this one shows nothing.
      probe.style.setProperty("transition", "background-color 1ms", "important");
    }
    this.element.addEventListener("transitionend", changed);
  }

  read(): Palette {
    const probes = [...this.element.querySelectorAll("i")];
    const entries = probes.map((probe) => [
      probe.dataset.name,
      plain(getComputedStyle(probe).color),
    ]);
    return Object.fromEntries(entries) as Palette;
  }
}

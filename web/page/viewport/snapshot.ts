import { toSvg } from "../../figure/export/svg.ts";
import { NO_ITEMS } from "../../figure/items.ts";
import { FONT } from "../../figure/palette.ts";
import { frameOf } from "../../figure/picture/frame.ts";
import { draw } from "../../figure/picture/picture.ts";
import { group } from "../../figure/picture/shape.ts";
import type { Workspace } from "../controls/view.ts";
import { paint } from "./canvas/painter.ts";

/** Sharp enough for a slide or a printed page. */
const PNG_SCALE = 2;

/** The picture on the screen, playback included, without the selection and the aids to editing. */
export function shownPicture(workspace: Workspace): {
  svg: () => string;
  png: () => Promise<Blob>;
} {
  workspace.graph.draw();
  const { frame } = workspace.graph;
  if (!frame) throw new Error("The picture is not shown.");
  const { camera, palette } = frame;
  const [width, height] = [frame.width, frame.height].map(Math.round);
  const { result, stale } = workspace.store.state.solver;
  const scene = {
    ...frame.scene,
    ...(stale && !result && { built: [], unmet: undefined }),
    picked: frame.scene.selection.vertices,
    selection: NO_ITEMS,
    pointed: NO_ITEMS,
    marks: frame.scene.marks.filter((mark) => !mark.aid),
  };
  const svg = (): string => toSvg(scene, { width, height, camera, palette });
  const png = async (): Promise<Blob> => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg())}`;
    const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
    const context = canvas.getContext("2d") as unknown as CanvasRenderingContext2D;
    context.scale(PNG_SCALE, PNG_SCALE);
    try {
      await image.decode();
      context.drawImage(image, 0, 0, width, height);
    } catch {
      // A security policy forbids the image. The canvas painter comes close, without hatching.
      context.fillStyle = palette.paper;
      context.fillRect(0, 0, width, height);
      const picture = draw(frameOf(scene, { width, height }, palette, camera));
      Array.from(paint(context, group(picture), FONT));
    }
    return canvas.convertToBlob();
  };
  return { svg, png };
}

import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Graph } from "../../../wasm/instance/index.ts";
import { type Drawing, drawnGraph } from "../../figure/layout/drawing.ts";
import type { Positions } from "../../figure/layout/stress.ts";
import type { Palette } from "../../figure/palette.ts";
import { arcsOutside, fitCamera } from "../../figure/picture/fit.ts";
import { frameOf } from "../../figure/picture/frame.ts";
import { type Hit, hitTest } from "../../figure/picture/hit.ts";
import type { Pixel } from "../../figure/picture/routes.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Camera, Frame, Scene, Size } from "../../figure/picture/types.ts";
import { type Action, type ActionGroup, ARROWS, runKey } from "../controls/action.ts";
import { Signal } from "../controls/signal.ts";
import type { State, Store } from "../document/store.ts";
import { CANVAS_FROM, canvasRenderer } from "./canvas/canvas-renderer.ts";
import { LivePalette } from "./live-palette.ts";
import type { Stage } from "./stage.ts";
import { type Renderer, svgRenderer } from "./svg-renderer.ts";

/** With more edges in view, a pan or a zoom slides the last picture and redraws when it rests. */
const MOST_LIVE_EDGES = 4000;
const REST_MS = 120;
const READABLE_SPACING = 70;
const SLIGHT_PIXELS = 64;
const PAN_PIXELS = 60;
const ZOOM_FACTOR = 1.4;

/** The live graph: keeps the stage's scene on the screen, and pans and zooms it. */
export class Viewport {
  readonly element = document.createElement("div");
  /** The frame on the screen. */
  frame?: Frame;
  /** Sent after each frame is drawn, for what floats over the picture. */
  readonly drawn = new Signal<Frame>();

  readonly cameraActions: readonly Action[] = [
    { label: "Zoom in", keys: ["+", "="], icon: "plus", run: () => this.zoomBy(ZOOM_FACTOR) },
    { label: "Zoom out", keys: ["-"], icon: "minus", run: () => this.zoomBy(1 / ZOOM_FACTOR) },
    { label: "Fit the graph", keys: ["0"], icon: "fit", run: () => this.fit() },
  ];

  private readonly offers = new Set<() => ActionGroup[]>([
    () => [{ heading: "View", actions: this.cameraActions }],
  ]);
  private readonly zoom = zoom<HTMLDivElement, unknown>();
  private size: Size = { width: 0, height: 0 };
  private camera: Camera = zoomIdentity;
  /** The graph that the camera was fitted to, until the user moves it. */
  private fitted?: Graph;
  private refit = true;
  private renderer?: Renderer & { kind: unknown };
  private palette?: Palette;
  private readonly colours = new LivePalette(() => this.recolour());
  private nextFrame = 0;
  private restTimer?: ReturnType<typeof setTimeout>;
  private ownsPage = false;

  constructor(
    private readonly store: Store,
    private readonly stage: Stage,
  ) {
    this.zoom
      .clickDistance(4)
      .extent(() => [
        [0, 0],
        [this.size.width, this.size.height],
      ])
      .filter((event: MouseEvent | TouchEvent) => this.pansOn(event))
      .on("zoom", (event: D3ZoomEvent<HTMLDivElement, unknown>) =>
        this.moveCamera(event.transform),
      );
    this.element.append(this.colours.element);
    select(this.element)
      .attr("class", "graph")
      .attr("tabindex", 0)
      .attr("role", "img")
      .call(this.zoom)
      .on("dblclick.zoom", null)
      .on("click", (event: MouseEvent) => this.pick(event))
      .on("keydown", (event: KeyboardEvent) => this.press(event))
      .on("blur", () => this.element.classList.remove("by-pointer"))
      .on("pointerleave", () => store.point())
      .on("pointermove", (event: PointerEvent) => {
        if (event.buttons === 0 && !this.heavy) store.point(asItems(this.hit(event)));
      });
  }

  /** On a page of its own, the graph takes the wheel and one-finger drags without being asked. */
  set greedy(value: boolean) {
    this.ownsPage = value;
    this.element.classList.toggle("greedy", value);
  }

  /** The pixels at the top that a fit keeps free for the tools. The styles that place those set it. */
  get headroom(): number {
    return parseFloat(getComputedStyle(this.element).scrollPaddingTop) || 0;
  }

  /** Starts drawing, and returns the function that stops it. */
  connect(): () => void {
    const observer = new ResizeObserver(([{ contentRect }]) => this.resize(contentRect));
    observer.observe(this.element);
    // Printing waits for no transition and no frame.
    const print = matchMedia("print");
    print.onchange = (): void => {
      this.recolour();
      this.draw();
    };
    const leaveStage = this.stage.changed.subscribe(() => this.schedule());
    const leaveStore = this.store.subscribe((state, before) => {
      if (state.openings !== before.openings) this.refit = true;
      // Text can put a vertex anywhere, so a view of the whole graph follows it.
      const { text, instance } = state.doc;
      const typed = text !== before.doc.text && instance !== before.doc.instance;
      if (typed && this.leavesView(drawnGraph(state.doc))) this.refit = true;
      if (this.losesArc(before.doc, state.doc)) this.refit = true;
      const earlier = drawnFrom(before);
      if (drawnFrom(state).some((value, i) => value !== earlier[i])) this.schedule();
    });
    return () => {
      observer.disconnect();
      print.onchange = null;
      leaveStage();
      leaveStore();
      clearTimeout(this.restTimer);
      cancelAnimationFrame(this.nextFrame);
      this.nextFrame = 0;
    };
  }

  /** Makes keys count while the graph has the focus, and returns the function that ends this. */
  offer(groups: () => ActionGroup[]): () => void {
    this.offers.add(groups);
    return () => this.offers.delete(groups);
  }

  /** The latest offer first. */
  get actionGroups(): ActionGroup[] {
    return [...this.offers].reverse().flatMap((groups) => groups());
  }

  fit(): void {
    this.refit = true;
    this.schedule();
  }

  /** Keeps the camera still through the edits to come, as a drag needs. */
  hold(): void {
    this.fitted = undefined;
  }

  zoomBy(factor: number): void {
    this.zoom.scaleBy(select(this.element), factor);
  }

  panBy([x, y]: Pixel): void {
    this.zoom.translateBy(select(this.element), x / this.camera.k, y / this.camera.k);
  }

  /** Brings a vertex to the middle, near enough for its neighbours' names to show. */
  centreOn(v: number): void {
    const { frame } = this;
    if (!frame) return;
    const { x, y } = frame.scene.graph;
    this.zoom.translateTo(select(this.element), x[v], y[v]);
    if (frame.spacing < READABLE_SPACING) this.zoomBy(READABLE_SPACING / frame.spacing);
  }

  pixelOf(event: MouseEvent | TouchEvent): Pixel {
    const { clientX, clientY } = "touches" in event ? event.changedTouches[0] : event;
    // Slide shows scale their pages, so a pixel on the screen may not be one of ours.
    const { left, top, width } = this.element.getBoundingClientRect();
    const scale = this.size.width / width;
    return [(clientX - left) * scale, (clientY - top) * scale];
  }

  /** In the instance's own coordinates. */
  pointAt([x, y]: Pixel): { x: number; y: number } {
    return { x: (x - this.camera.x) / this.camera.k, y: (y - this.camera.y) / this.camera.k };
  }

  hit(event: MouseEvent | TouchEvent): Hit | undefined {
    if (this.frame?.scene.instance !== this.store.instance) this.draw();
    const byTouch = "touches" in event || (event as PointerEvent).pointerType === "touch";
    return this.frame && hitTest(this.frame, this.pixelOf(event), byTouch ? 16 : undefined);
  }

  /** Whether the renderer is still at work on an earlier frame. */
  get busy(): boolean {
    return this.renderer?.element.getAttribute("aria-busy") === "true";
  }

  private get heavy(): boolean {
    return (this.frame?.edges.length ?? 0) > MOST_LIVE_EDGES;
  }

  /** Until the graph is clicked, tapped or tabbed to, the wheel and one finger scroll the page. */
  private pansOn(event: MouseEvent | TouchEvent): boolean {
    const engaged = this.ownsPage || this.element.matches(":focus");
    if (event.type === "wheel") return engaged || event.ctrlKey;
    if ("touches" in event) {
      if (event.touches.length > 1) return true;
      if (!engaged) return false;
    } else if (event.button !== 0) return false;
    else this.engage();
    return !this.stage.interaction.grabs?.(this.hit(event), event);
  }

  /** Takes the focus, without the ring that the keyboard gets. */
  engage(): void {
    this.element.classList.add("by-pointer");
    this.element.focus({ preventScroll: true });
  }

  private pick(event: MouseEvent): void {
    this.engage();
    const { pick } = this.stage.interaction;
    if (pick) pick(this.hit(event), event);
    else this.store.select(asItems(this.hit(event)));
  }

  private press(event: KeyboardEvent): void {
    const pan = (key = ""): void =>
      this.panBy([-PAN_PIXELS * ARROWS[key][0], -PAN_PIXELS * ARROWS[key][1]]);
    const withoutTools: Action[] = [
      { label: "Pan", keys: Object.keys(ARROWS), run: pan },
      { label: "Clear the selection", keys: ["Escape"], run: () => this.store.select() },
    ];
    runKey([...this.actionGroups.flatMap(({ actions }) => actions), ...withoutTools], event);
  }

  private showsWhole({ width, height }: Size): boolean {
    const { x = [], y = [] } = this.frame ?? {};
    return x.every((across, v) => across > 0 && across < width && y[v] > 0 && y[v] < height);
  }

  private leavesView({ x, y }: Positions): boolean {
    const { camera, size } = this;
    const outside = (at: number, side: number): boolean => at < 0 || at > side;
    const beyond = (across: number, v: number): boolean =>
      outside(camera.x + camera.k * across, size.width) ||
      outside(camera.y + camera.k * y[v], size.height);
    return this.showsWhole(size) && x.some(beyond);
  }

  /** Whether a change of the demands puts an arc outside a view of the whole graph. */
  private losesArc(before: Drawing, after: Drawing): boolean {
    if (
      before.instance.demands === after.instance.demands ||
      this.refit ||
      !this.showsWhole(this.size)
    )
      return false;
    const outside = ({ instance, layout }: Drawing): number =>
      arcsOutside(sceneOf(instance, undefined, layout), this.camera, this.size, this.headroom);
    return outside(after) > outside(before);
  }

  private resize({ width, height }: Size): void {
    const { history, doc } = this.store.state;
    // The rows under the graph grow and shrink as answers change, which must not shake it.
    const editing = history.undo.at(-1)?.doc.lineage === doc.lineage;
    const slight = width === this.size.width && Math.abs(height - this.size.height) < SLIGHT_PIXELS;
    const cut = this.showsWhole(this.size) && !this.showsWhole({ width, height });
    if (!(editing && slight)) this.refit ||= this.fitted !== undefined || cut;
    this.size = { width, height };
    // A hidden element hears of no change of theme.
    this.palette = undefined;
    this.draw();
  }

  private moveCamera(camera: Camera): void {
    if (camera === this.camera) return;
    this.camera = camera;
    this.hold();
    const { frame, renderer } = this;
    if (!frame || !renderer || !this.heavy) return this.schedule();
    const k = camera.k / frame.camera.k;
    const [x, y] = [camera.x - k * frame.camera.x, camera.y - k * frame.camera.y];
    renderer.element.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => this.schedule(), REST_MS);
  }

  private recolour(): void {
    this.palette = undefined;
    this.schedule();
  }

  private schedule(): void {
    this.nextFrame ||= requestAnimationFrame(() => {
      this.nextFrame = 0;
      this.draw();
    });
  }

  private fitTo(scene: Scene): void {
    const { size } = this;
    const headroom = Math.min(this.headroom, size.height / 4);
    const { k, x, y } = fitCamera(scene, { ...size, height: size.height - headroom });
    const camera = (this.camera = zoomIdentity.translate(x, y + headroom).scale(k));
    this.zoom.scaleExtent([k / 20, k * 2000]).transform(select(this.element), camera);
    this.fitted = scene.graph;
    this.refit = false;
  }

  /** Draws at once. Changes of the state or the stage are drawn without being asked. */
  draw(): void {
    if (this.size.width === 0 || this.size.height === 0) return;
    const { scene } = this.stage;
    const outgrown = this.fitted !== scene.graph || this.frame?.scene.reach !== scene.reach;
    if (this.refit || (this.fitted && outgrown)) this.fitTo(scene);
    const kind = scene.graph.costs.length >= CANVAS_FROM ? canvasRenderer : svgRenderer;
    if (this.renderer?.kind !== kind) {
      this.renderer?.element.remove();
      this.renderer = Object.assign(kind(), { kind });
      this.element.prepend(this.renderer.element);
    }
    const frame = frameOf(scene, this.size, (this.palette ??= this.colours.read()), this.camera);
    this.frame = scene.instance.rules?.length ? { ...frame, headroom: this.headroom } : frame;
    this.renderer.element.style.transform = "";
    this.renderer.draw(this.frame);
    this.drawn.send(this.frame);
  }
}

/** All of the state but progress reports and messages. */
function drawnFrom({ doc, openings, solver, selection, pointed, cursor }: State): unknown[] {
  const { result, stale, status } = solver;
  return [doc, openings, result, stale, status, selection, pointed, cursor];
}

function asItems(hit: Hit | undefined): Partial<Record<Hit["kind"], number[]>> {
  return hit ? { [hit.kind]: [hit.index] } : {};
}

import { computed, didYouMean, messageOf, type ReadonlySignal, type Scalar, type ToolHost, type Value } from "cockpit";
import { READ_ONLY } from "../access.ts";
import { bindingOf } from "./bindings.ts";
import { faultsOf } from "./faults.ts";
import { Guide, type Saving } from "./guide.ts";
import { type Device, layoutOf, linksOf, stateOf } from "./layout.ts";
import { workingsOf } from "./logic.ts";
import type { DeviceState, Fault, Notice, Request } from "./messages.ts";
import { OutputTests } from "./output_tests.ts";
import { parseRequest } from "./requests.ts";
import { Screens } from "./screens.ts";
import { Trace } from "./trace.ts";
import { type Browser, Viewer } from "./viewer.ts";

const TICK_MS = 40;
/** With more than this many devices moving, ticks are left out, so that the work for each second stays the same. */
const MOST_MOVED_A_TICK = 150;
/** Which values a binding's function reads can change, and with that the devices that a refusal shows on. */
const FAULTS_MS = 2000;
/** Each value that is plotted stays subscribed in the simulator. */
const MOST_VALUES_ASKED = 100;
const ONLY_LOOKING: readonly Request["type"][] = ["trace", "plot", "inspect", "bindings", "cancel"];

export interface HubOptions extends Saving, Pick<ToolHost, "onLog"> {
  readonly build: string;
  readonly readOnly?: boolean;
  /** The newest warnings. The list is replaced when there is another. */
  notices(): readonly Notice[];
}

/** Keeps browsers up to date, and does what they ask. With none connected, nothing of it runs. */
export class Hub {
  readonly #options: HubOptions;
  readonly #viewers = new Map<Browser, Viewer>();
  readonly #tests = new OutputTests();
  readonly #screens = new Screens();
  readonly #asked = new Set<string>();
  /** These are looked at on each tick and never subscribed to, so they never delay a switch. */
  readonly #shown;
  readonly #links;
  #devices: ReadonlyMap<string, Device> | undefined;
  #faults: { of: unknown; at: number; shown: readonly Fault[] } | undefined;
  #trace: Trace | undefined;
  #timer: Timer | undefined;
  #ticksToSkip = 0;

  constructor(options: HubOptions) {
    const { cockpit } = options;
    this.#options = options;
    this.#links = computed(() => linksOf(cockpit));
    this.#shown = computed(() => {
      const devices: [string, Device][] = [...cockpit.devices];
      const states = devices.map(([id, device]): [string, ReadonlySignal<DeviceState>] => [
        id,
        computed(() => stateOf(id, device, this.#tests.running.value.has(id))),
      ]);
      return { layout: layoutOf(cockpit), states, screens: devices.filter(([, { pixels }]) => pixels) };
    });
  }

  open(browser: Browser): void {
    const viewer = new Viewer(browser);
    viewer.next.build = this.#options.build;
    viewer.next.readOnly = this.#options.readOnly === true;
    this.#viewers.set(browser, viewer);
    this.#timer ??= setInterval(() => this.#ticksToSkip-- > 0 || this.#tick(), TICK_MS);
    this.#tick();
  }

  close(browser: Browser): void {
    const viewer = this.#viewers.get(browser);
    this.#viewers.delete(browser);
    viewer?.guide?.cancel("the browser has gone");
    this.#retrace();
    if (this.#viewers.size === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
    for (const [id, rest] of viewer?.held ?? []) this.#options.cockpit.devices.get(id)?.operate?.(rest);
  }

  receive(browser: Browser, text: string): void {
    const viewer = this.#viewers.get(browser);
    try {
      this.#noteReload();
      if (viewer) this.#do(viewer, parseRequest(text));
    } catch (error) {
      if (viewer) viewer.next.refusal = messageOf(error);
    }
  }

  stop(): void {
    this.#tests.endAll();
  }

  #device(id: string): Device {
    const { devices } = this.#options.cockpit;
    const device: Device | undefined = devices.get(id);
    if (device === undefined) throw new Error(`there is no device "${id}". ${didYouMean(id, devices.keys())}`);
    return device;
  }

  #able<Key extends "operate" | "test" | "calibrate">(id: string, key: Key): NonNullable<Device[Key]> {
    const member = this.#device(id)[key];
    if (member === undefined)
      throw new Error(
        `"${id}" cannot be ${{ operate: "worked", test: "tested", calibrate: "calibrated" }[key]} from here`,
      );
    return member;
  }

  #do(viewer: Viewer, request: Request): void {
    const { devices, sim } = this.#options.cockpit;
    if (this.#options.readOnly && !ONLY_LOOKING.includes(request.type)) throw new Error(READ_ONLY);
    switch (request.type) {
      case "operate":
        this.#able(request.id, "operate")(request.value);
        if (request.rest === undefined) viewer.held.delete(request.id);
        else viewer.held.set(request.id, request.rest);
        break;
      case "test":
        this.#tests.toggle(request.id, this.#able(request.id, "test"));
        break;
      case "home": {
        const home = this.#device(request.id).commands?.home;
        if (home === undefined) throw new Error(`"${request.id}" has no zero to find`);
        home();
        break;
      }
      case "trim": {
        const trim = this.#device(request.id).controls?.trim;
        if (!trim?.state?.known) throw new Error(`"${request.id}" cannot be trimmed`);
        trim.set(Number(trim.state.value) + request.by);
        break;
      }
      case "calibrate":
        viewer.guide?.cancel("another was begun");
        if (this.#viewers.values().some(({ guide }) => guide?.asking))
          throw new Error("another browser is calibrating. Finish there first");
        viewer.guide = new Guide(request.id, this.#able(request.id, "calibrate"), this.#options);
        break;
      case "answer":
      case "move":
        viewer.guide?.[request.type](request.step, request.number);
        break;
      case "save":
        void viewer.guide?.save();
        break;
      case "cancel":
        viewer.guide?.cancel("it was cancelled");
        viewer.guide = undefined;
        break;
      case "trace":
        viewer.tracing = request.on;
        this.#retrace();
        break;
      case "plot":
        viewer.plotted = new Map(request.names.map((name) => [name, this.#plottable(name)]));
        break;
      case "inspect":
        viewer.inspected = request.id;
        break;
      case "bindings":
        viewer.next.bindings = Object.fromEntries([...devices].map(([id, device]) => [id, bindingOf(sim, device)]));
    }
  }

  /** For a wrong name, the value is the error's message. */
  #plottable(name: string): Value<Scalar> {
    const { sim } = this.#options.cockpit;
    try {
      const known = sim.values.has(name) || this.#asked.has(name);
      if (!known && this.#asked.size >= MOST_VALUES_ASKED)
        throw new Error(`${MOST_VALUES_ASKED} values have been asked for. Restart Cockpit to plot others`);
      const value = sim.value(name);
      if (!known) this.#asked.add(name);
      return value;
    } catch (error) {
      return { known: true, value: messageOf(error) };
    }
  }

  #retrace(): void {
    const { cockpit, onLog } = this.#options;
    if (this.#viewers.values().some(({ tracing }) => tracing)) this.#trace ??= new Trace(cockpit, onLog);
    else {
      this.#trace?.close();
      this.#trace = undefined;
    }
  }

  #noteReload(): void {
    const { devices } = this.#options.cockpit;
    if (devices === this.#devices) return;
    this.#devices = devices;
    this.#tests.endAll();
    for (const { guide } of this.#viewers.values())
      guide?.cancel("the rig or the profile was saved meanwhile. Start again");
  }

  #shownFaults(): readonly Fault[] {
    const { cockpit } = this.#options;
    const [of, at, last] = [cockpit.faults(), performance.now(), this.#faults];
    if (last?.of === of && at - last.at < FAULTS_MS) return last.shown;
    const shown = faultsOf(cockpit);
    this.#faults = { of, at, shown: last && Bun.deepEquals(shown, last.shown) ? last.shown : shown };
    return this.#faults.shown;
  }

  #tick(): void {
    this.#noteReload();
    const { layout, states, screens } = this.#shown.value;
    const [links, notices, trace] = [this.#links.value, this.#options.notices(), this.#trace?.take() ?? []];
    const faults = this.#shownFaults();
    this.#screens.look(screens).catch(() => {});
    for (const viewer of this.#viewers.values()) {
      const { next } = viewer;
      if (viewer.isNew("layout", layout)) next.layout = layout;
      if (viewer.isNew("links", links)) next.links = links;
      if (viewer.isNew("faults", faults)) next.faults = faults;
      if (viewer.isNew("notices", notices)) next.notices = notices;
      if (viewer.tracing && trace.length > 0) next.trace = trace;
      const moved = states.filter(([id, state]) => viewer.isNew(`device ${id}`, state.value));
      this.#ticksToSkip = next.layout ? 0 : Math.min(Math.floor(moved.length / MOST_MOVED_A_TICK), 1000 / TICK_MS);
      if (moved.length > 0) next.devices = Object.fromEntries(moved.map(([id, state]) => [id, state.value]));
      const values = Object.fromEntries(
        [...viewer.plotted].map(([name, value]) => [name, value.known ? value.value : null]),
      );
      if (viewer.isNew("values", JSON.stringify(values))) next.values = values;
      const [id, inspected] = [viewer.inspected ?? "", this.#devices?.get(viewer.inspected ?? "")];
      const workings = inspected ? { id, lines: workingsOf(inspected, this.#options.cockpit.devices) } : null;
      if (viewer.isNew("workings", JSON.stringify(workings))) next.workings = workings;
      const guide = viewer.guide?.state() ?? null;
      if (viewer.isNew("guide", JSON.stringify(guide))) next.guide = guide;
      viewer.flush(this.#screens.frames);
    }
  }
}

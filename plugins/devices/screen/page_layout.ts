import { type Action, type DeviceContext, signal } from "cockpit";
import { type Canvas, Recorder } from "./canvas.ts";
import type { Box, Page, View } from "./page.ts";
import { COLOURS, clipTo, flag, label } from "./pages/drawing.ts";
import type { Point } from "./touch_map.ts";

const DESIGNED_FOR = { width: 480, height: 320 };
const TAB_HEIGHT = 30;
/** A finger is wider than a stylus, so a touch this near a box counts. */
const REACH = 6;

export interface Scene {
  /** Undefined for a dark screen. */
  readonly page: Page | undefined;
  readonly tabs: readonly Page[];
  open(index: number): void;
}

/** Lays out a page and its tabs on a screen of any size, and knows what was drawn where. */
export class PageLayout {
  /** The box that a finger is on. */
  readonly pressed = signal<string | undefined>(undefined);
  readonly #recorder = new Recorder();
  readonly #context: DeviceContext;
  readonly #scale: number;
  readonly #size: { readonly width: number; readonly height: number };
  #areas: { readonly box: Box; readonly action: Action }[] = [];

  constructor({ width, height }: { width: number; height: number }, context: DeviceContext) {
    this.#context = context;
    this.#scale = Math.min(width / DESIGNED_FOR.width, height / DESIGNED_FOR.height);
    this.#size = { width: width / this.#scale, height: height / this.#scale };
  }

  record({ page, tabs, open }: Scene): string {
    const { width } = this.#size;
    const height = this.#size.height - (tabs.length > 0 ? TAB_HEIGHT : 0);
    this.#areas = [];
    return this.#recorder.record((canvas) => {
      canvas.scale(this.#scale, this.#scale);
      canvas.fillRect(0, 0, width, this.#size.height);
      if (page === undefined) return;
      const drawn = this.#recorder.section(() => this.#drawPage(canvas, page, { width, height, touch: this.#touch }));
      if (!drawn) {
        this.#areas = [];
        flag(canvas, [0, 0, width, height], "NO DATA");
      }
      for (const [index, tab] of tabs.entries()) {
        const box: Box = [(index * width) / tabs.length, height, width / tabs.length, TAB_HEIGHT];
        drawTab(canvas, box, tab.title, this.#touch(box, () => open(index)) || tab === page);
      }
    });
  }

  /** Does what is at this place, of which each number is from 0 to 1. */
  press([across, down]: Point): void {
    const [x, y] = [across * this.#size.width, down * this.#size.height];
    const distance = ([left, top, width, height]: Box): number =>
      Math.max(0, left - x, x - left - width, top - y, y - top - height);
    const nearest = this.#areas.toReversed().sort((a, b) => distance(a.box) - distance(b.box))[0];
    const area = nearest && distance(nearest.box) <= REACH ? nearest : undefined;
    this.pressed.value = area?.box.join();
    this.#context.perform(area?.action);
  }

  readonly #touch: View["touch"] = (box, action) => {
    if (!Array.isArray(box) || typeof action !== "function")
      throw new Error("write it as view.touch([left, top, width, height], action)");
    this.#areas.push({ box, action });
    return this.pressed.value === box.join();
  };

  #drawPage(canvas: Canvas, page: Page, view: View): boolean {
    clipTo(canvas, [0, 0, view.width, view.height]);
    canvas.beginPath();
    canvas.fillStyle = canvas.strokeStyle = COLOURS.white;
    canvas.font = "16px B612";
    const whole = this.#context.attempt(() => {
      page.draw(canvas, view);
      return true;
    });
    return whole === true;
  }
}

function drawTab(canvas: Canvas, [left, top, width, height]: Box, title: string, current: boolean): void {
  canvas.fillStyle = current ? COLOURS.silver : COLOURS.panel;
  canvas.fillRect(Math.round(left) + 1, top + 3, Math.round(width) - 2, height - 3);
  label(canvas, title, left + width / 2, top + 1.5 + height / 2, {
    size: 15,
    bold: true,
    colour: current ? "#000" : COLOURS.silver,
  });
}

import {
  computed,
  defineDevice,
  derive,
  didYouMean,
  oneOf,
  type Scalar,
  type Source,
  signal,
  type Value,
  v,
  wholeBetween,
} from "cockpit";
import { type Ask, feed, OUTPUT_OPTIONS, pair, type Shown, type ShowOptions } from "cockpit/lib/devices";
import { DISPLAY_CHIPS, glass, type Pixels, type Touch } from "cockpit/lib/parts";
import { Calibration } from "./calibration.ts";
import type { Page } from "./page.ts";
import { PageLayout } from "./page_layout.ts";
import { dialPage } from "./pages/dial.ts";
import { testCard } from "./pages/test_card.ts";
import { toPng } from "./png.ts";
import { corners, placeOf, readingAt, USUAL_CORNERS } from "./touch_map.ts";

/** A screen, as bindings get it. */
export interface Screen {
  /** It is dark without `power`. */
  shows(pages: Page | readonly Page[], options?: ShowOptions): void;
  /** Goes forward this many pages, from the last to the first. Give it to an encoder as `turn`. */
  turn(pages: number): void;
  /** Goes to a page, by its title or its place from 0. */
  open(page: Scalar): void;
  /** Opens the page that this gives, each time that it changes. */
  follows(source: Source<Scalar>): void;
  /** The one that is showing. */
  readonly page: Value<Page>;
}

/** So that the briefest tap is seen. */
const FEEDBACK_MS = 120;

const gpio = v.pipe(
  v.unknown(),
  v.transform((given) =>
    typeof given === "string" && /^\s*(d|gpio)?\d+\s*$/i.test(given) ? Number(/\d+/.exec(given)) : given,
  ),
  v.number("it takes a pin's number"),
  v.integer(),
) as v.GenericSchema<number>;
const gpioOrNone = v.union([gpio, oneOf(["none"])], 'it takes a pin\'s number, or "none"');

/** A TFT whose pages are drawn on the host. */
export const screen = defineDevice({
  name: "screen",
  nicknames: ["tft", "display", "touchscreen"],
  description: "a colour TFT with touch, on a display board",
  options: {
    chip: v.optional(oneOf(Object.keys(DISPLAY_CHIPS) as (keyof typeof DISPLAY_CHIPS)[]), "st7796s"),
    rotation: v.optional(
      v.picklist([0, 1, 2, 3], "it takes quarter turns: 0 or 2 for upright, and 1 or 3 for wide"),
      1,
    ),
    invert: v.optional(v.boolean(), false),
    bgr: v.optional(v.boolean(), true),
    megahertz: v.optional(wholeBetween(1, 80), 27),
    sclk: v.optional(gpio),
    miso: v.optional(gpio),
    mosi: v.optional(gpio),
    cs: v.optional(gpio),
    dc: v.optional(gpio),
    reset: v.optional(gpioOrNone),
    touchCs: v.optional(gpioOrNone),
    touch: v.optional(corners),
    calibrate: v.optional(v.boolean(), false),
    /** A row of tabs, when there are several pages and touch. */
    tabs: v.optional(v.boolean(), true),
    /** The title of the page that it starts on. */
    startsAt: v.optional(v.string()),
    /** These four are for a rig's dial. */
    title: v.optional(v.string(), ""),
    unit: v.optional(v.string(), ""),
    range: v.optional(pair),
    /** What is printed at its two ends, if that is not its range. */
    numbers: v.optional(pair),
    ...OUTPUT_OPTIONS,
  },
  bindingKeys: { shows: "value", power: "value", page: "value" },
  bind(handle: Screen, { shows, power, page }, { title, unit, range = shows?.range, numbers = range }) {
    if (power && !shows) throw new Error('give "shows" too: "power" is for the rig\'s own dial');
    if (shows && range && numbers) {
      const value = (): number =>
        numbers[0] + ((Number(shows.value) - range[0]) * (numbers[1] - numbers[0])) / (range[1] - range[0]);
      handle.shows(dialPage({ title, unit, value, range: numbers }), { power });
    } else if (shows) throw new Error('give its dial a "range", such as [0, 100]');
    if (page) handle.follows(page);
  },

  create(options, context): Shown<Screen> {
    const { chip, rotation, invert, bgr, megahertz, sclk, miso, mosi, cs, dc, reset, touchCs } = options;
    if (options.calibrate && touchCs === "none")
      throw new Error('with touchCs = "none" there is no touch to calibrate. Leave out one of them');
    const source = feed<readonly Page[]>(context, options);
    const chooser = context.slot<Scalar>();
    const index = context.kept("page", 0);
    const testing = signal<Page | undefined>(undefined);
    const page = computed(() => source.current.value?.[index.value] ?? source.current.value?.[0]);
    const calibration = signal(options.calibrate ? new Calibration(rotation) : undefined);
    const feedback = context.timer();
    const finger = context.timer();
    let pages: readonly Page[] = [];
    let map = options.touch ?? USUAL_CORNERS;
    let landedAt = 0;

    function open(wanted: Scalar): void {
      const titles = pages.map(({ title }) => title);
      const found =
        typeof wanted === "string"
          ? titles.findIndex((title) => title.toLowerCase() === wanted.toLowerCase())
          : Math.round(Number(wanted));
      if (typeof wanted === "string" && found < 0)
        throw new Error(`there is no page "${wanted}". ${didYouMean(wanted, titles)}`);
      index.value = ((found % pages.length) + pages.length) % pages.length || 0;
    }
    context.effect(() => {
      const wanted = chooser.current.value;
      if (wanted !== undefined) context.perform(() => open(wanted));
    });

    function calibrateWith(touch: Touch): void {
      const found = calibration.peek()?.take(touch);
      if (found === undefined) return;
      [map, calibration.value] = [found, undefined];
      if (options.calibrate)
        context.log.info(
          `touch is calibrated. To keep that, put this in place of calibrate = true in the rig: touch = ${JSON.stringify(found)}`,
        );
    }

    async function calibrate(ask: Ask): Promise<Record<string, unknown>> {
      calibration.value = new Calibration(rotation);
      const text = "Touch each of the four crosses as it appears on the screen. A stylus is best.";
      const before = map;
      await ask({ text, until: () => !calibration.value }).finally(() => (calibration.value = undefined));
      const touch = map;
      map = before;
      return { touch, calibrate: undefined };
    }

    function onTouch(touch: Touch | undefined): void {
      if (touch === undefined) {
        feedback.set(Math.max(0, landedAt + FEEDBACK_MS - performance.now()), () => {
          layout.pressed.value = undefined;
        });
      } else if (calibration.peek()) calibrateWith(touch);
      else {
        feedback.clear();
        landedAt = performance.now();
        layout.press(placeOf(touch, map, rotation));
      }
    }

    function draw(): string {
      const special = testing.value ?? calibration.value;
      const several = options.tabs && touchCs !== "none" && !special && pages.length > 1;
      return layout.record({ page: special ?? page.value, tabs: several ? pages : [], open });
    }

    const wiring = { sclk, miso, mosi, cs, dc, reset, touchCs };
    const part = context.attach(glass({ chip, rotation, invert, bgr, megahertz, wiring, draw, onTouch }));
    const layout = new PageLayout(part, context);

    const started = context.kept(`started at ${options.startsAt}`, false);
    const shows: Screen["shows"] = (given, more) => {
      const list = [given].flat();
      if (list.length === 0 || list.some((each) => typeof each?.draw !== "function" || typeof each.title !== "string"))
        throw new Error("a screen shows pages. Each is { title, draw(canvas, view) { … } }");
      pages = list;
      source.shows(() => list, more);
      if (started.peek() && part.sent.peek()) index.value = 0;
    };
    context.effect(() => {
      // By now a rig's binding has added its pages.
      if (started.peek() || !part.sent.value) return;
      started.value = true;
      if (options.startsAt !== undefined) context.perform(() => open(options.startsAt ?? 0));
    });

    function operate(value: unknown): void {
      const [x = -1, y = -1] = Array.isArray(value) && value.length === 2 ? value : [];
      const within = (at: unknown, size: number): boolean => typeof at === "number" && at >= 0 && at < size;
      if (typeof value === "string") open(value);
      else if (within(x, part.width) && within(y, part.height)) {
        part.twin.value?.touch(readingAt([x / part.width, y / part.height], map, rotation));
        finger.set(FEEDBACK_MS, () => part.twin.value?.touch(undefined));
      } else
        throw new Error(
          `the value must be a page's title, or a pixel to touch, from [0, 0] to [${part.width - 1}, ${part.height - 1}]`,
        );
    }
    const pixels = async (): Promise<Pixels | undefined> => part.twin.value?.pixels() ?? part.sent.value?.();
    const picture = (): Promise<Uint8Array | undefined> => pixels().then((shown) => shown && toPng(shown));
    const value = (): string | undefined => (calibration.value ?? page.value)?.title;
    const turn = (count: number): void => open(index.peek() + count);
    return {
      handle: { shows, turn, open, follows: chooser.bind, page: derive(() => page.value) },
      value,
      text: value,
      more: () => ({ width: part.width, height: part.height }),
      picture,
      pixels,
      face: () => ({ type: "screen", width: part.width, height: part.height }),
      test: {
        seconds: 5,
        at(progress) {
          testing.value = progress === undefined ? undefined : testCard;
        },
      },
      ...(touchCs !== "none" && { calibrate }),
      operate,
    };
  },
});

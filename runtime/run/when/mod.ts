// A device with `when` is several instances of its kind, which all see its inputs: one for each `when`, one for its own
// keys, and one that is bound to nothing, for while a condition is unknown. So a kind needs no code for it.
import { signal } from "@preact/signals-core";
import type { Part } from "../../api/board.ts";
import type { Device, DeviceContext } from "../../api/device.ts";
import { createLog, type Log } from "../../api/log.ts";
import { describeError } from "../../api/origin.ts";
import type { DeviceConfig } from "../../config/devices.ts";
import type { Problems } from "../../config/problems.ts";
import { originIn } from "../../config/settings.ts";
import type { WhenConfig } from "../../config/when.ts";
import type { Evaluate } from "../../rig/expressions/mod.ts";
import { bindFromRig } from "../binding.ts";
import { createDeviceContext, type Holdings } from "../device_context.ts";
import type { Logic } from "../logic/mod.ts";
import { combine } from "./combine.ts";
import { forwardingPart, inputsOf, passInputs, twinOf, wiringOf } from "./parts.ts";
import { FIRST_WHEN, OWN, Selection, UNBOUND } from "./selection.ts";

type Kept = Holdings["kept"];
type Bound = Map<string, readonly unknown[]>;

interface Instance extends Holdings {
  readonly device: Device<unknown>;
  /** As `DeviceView.bound`. */
  readonly bound: Bound;
}

export interface WhenSources extends Pick<DeviceContext, "log" | "simReady"> {
  readonly problems: Problems;
  /** The device's own. */
  readonly holdings: Holdings;
  readonly bound: Bound;
  /** What an instance kept from before a reload. */
  keptBefore(instance: number): Kept | undefined;
  /** As `noting`, into a map. */
  noted(handle: unknown, bound: Bound): unknown;
}

/** How a kind says that a rig's binding lacks a key. */
const LACKS_A_KEY = /^give .* too\b/;

/** State that can be copied to a new instance, which an object of a class cannot. */
const isPlain = (value: unknown): boolean =>
  typeof value !== "object" || value?.constructor === Object || Array.isArray(value);

/** A push button's contact, which tells that it is held even if its kind does not. */
const isPushed = (part: Part): boolean =>
  Reflect.get(part, "springsOpen") === true && Reflect.get(part, "closed")?.peek() === true;

/** True for a part such as a screen's glass, whose input is a call that reaches only the active instance. */
const callsBack = (part: Part): boolean =>
  Object.entries(part).some(([key, member]) => typeof member === "function" && key !== "forwardTo");

export class WhenDevice {
  readonly device: Device<unknown>;
  readonly instances: Instance[] = [];
  /** Those that have no mistake. Their instances follow in this order. */
  readonly whens: WhenConfig[] = [];
  readonly #config: DeviceConfig;
  readonly #sources: WhenSources;
  readonly #selection: Selection;
  /** So that what the instances have in common is said once. */
  readonly #said = new Set<string>();
  #running = false;

  /** Throws for a mistake in the device's own options. Those of a `when` go to the problems. */
  constructor(config: DeviceConfig, sources: WhenSources) {
    const { holdings, log, simReady } = sources;
    this.#config = config;
    this.#sources = sources;
    const selection = new Selection(createDeviceContext({ id: config.id, log, simReady }, holdings));
    this.#selection = selection;
    const { instances } = this;
    const { text: _, ...textless } = config.options;
    const hasFixedText = config.plugin.bindingKeys?.shows !== undefined && "text" in config.settings.values;
    instances.push(this.#create(UNBOUND, hasFixedText ? textless : config.options));
    instances.push(this.#create(OWN, config.options));
    const models = instances[UNBOUND]?.parts ?? [];
    const startsAt = models.map((part) => twinOf(part)?.peek());
    for (const when of config.when) this.#add(when);

    for (const [index, model] of models.entries()) {
      const parts = instances.map(({ parts }) => parts[index] as Part);
      const part = forwardingPart(
        model,
        signal(() => parts[selection.chosen.value]),
      );
      const twin = twinOf(part);
      if (twin) twin.value = startsAt[index];
      holdings.parts.push(part);
      holdings.disposers.push(...passInputs(part, parts, (value) => selection.beforeInput(value)));
    }
    selection.heldTests.push(() => models.some(isPushed));
    holdings.disposers.push(selection.start(holdings.parts.flatMap(inputsOf).map(([, input]) => input)));

    // An input's value is not worked out from `chosen`, so two buttons can each be in the other's condition.
    const isInput = models.length > 0 && !models.some((part) => "forwardTo" in part);
    const active = isInput ? selection.sender : selection.chosen;
    this.device = combine(
      instances.map(({ device }) => device),
      instances.slice(OWN).map(({ device, bound }) => sources.noted(device.handle, bound)),
      () => (instances[active.value] as Instance).device,
    );
  }

  /** As `WhenView.active`. */
  isActive(index: number): boolean | undefined {
    const chosen = this.#selection.chosen.value;
    return chosen === UNBOUND ? undefined : chosen === FIRST_WHEN + index;
  }

  #isNew(message: string): boolean {
    return this.#said.size < this.#said.add(message).size;
  }

  #logOf(instance: number): Log {
    return createLog((level, _scope, message) => {
      const passes = this.#running && level !== "error" ? this.#selection.isSender(instance) : this.#isNew(message);
      if (passes) this.#sources.log[level](message);
    }, "");
  }

  #create(instance: number, options: DeviceConfig["options"], log = this.#logOf(instance)): Instance {
    const { id, plugin } = this.#config;
    const { holdings: own, simReady, keptBefore } = this.#sources;
    const inherited = (): Kept => new Map([...(keptBefore(OWN) ?? [])].filter(([, state]) => isPlain(state.peek())));
    const kept = instance === OWN ? own.kept : new Map(keptBefore(instance) ?? inherited());
    const holdings: Holdings = { parts: [], disposers: own.disposers, kept };
    const { parts } = holdings;
    const plain = createDeviceContext({ id, log, simReady }, holdings);
    const restricted = this.#selection.restrict(instance, plain);
    const onlyShows = Object.values(plugin.bindingKeys ?? {}).every((kind) => kind.startsWith("value"));
    const device = plugin.create(options, {
      ...restricted,
      attach: (part) => {
        const twin = twinOf(this.instances[UNBOUND]?.parts[parts.length]);
        return plain.attach(twin ? Object.assign(part, { twin }) : part);
      },
      // A screen that is not active gets no touches, and still has to turn its pages.
      perform: (action) => (onlyShows && parts.some(callsBack) ? plain : restricted).perform(action),
    });
    return { ...holdings, device, bound: instance === OWN ? this.#sources.bound : new Map() };
  }

  /** Adds the instance for a `when`, unless that has a mistake. */
  #add(when: WhenConfig): void {
    const { problems } = this.#sources;
    const { options, settings, given } = when;
    const number = this.instances.length;
    const wiring = wiringOf(this.instances[OWN]?.parts ?? []);
    const rewires = (key: string): boolean => {
      try {
        const silent = createLog(() => {}, "");
        return (
          wiringOf(this.#create(number, { ...this.#config.options, [key]: options[key] }, silent).parts) !== wiring
        );
      } catch {
        return false;
      }
    };
    try {
      const instance = this.#create(number, options);
      if (wiringOf(instance.parts) === wiring) {
        this.instances.push(instance);
        this.whens.push(when);
        return;
      }
      const keys = given.filter(rewires);
      for (const key of keys.length > 0 ? keys : [undefined])
        problems.add(
          settings.place(key),
          `a "when" cannot change ${key ? `"${key}"` : "these options"}, since the board is set up only once. Move it up to the device's own keys`,
        );
    } catch (error) {
      problems.add(settings.place(), describeError(error));
    }
  }

  /** Compiles the conditions, and binds each instance to what the rig gives it. */
  bind(logic: Logic, inProfile: boolean): void {
    const { problems, noted } = this.#sources;
    const config = this.#config;
    const isShared = !inProfile && this.whens.some(({ given }) => given.some((key) => !(key in config.binding)));
    for (const [index, { binding, options, settings }] of [config, ...this.whens].entries()) {
      const { device, bound } = this.instances[OWN + index] as Instance;
      function isExcused(message: string): boolean {
        // Its own keys may be only those that its `when` tables have in common, such as `power`.
        return index === 0 && isShared && LACKS_A_KEY.test(message);
      }
      bindFromRig({ ...config, binding, options, settings }, noted(device.handle, bound), logic, {
        add: (place, message) => {
          if (!isExcused(String(message)) && this.#isNew(String(message))) problems.add(place, message);
        },
      });
    }
    this.#selection.conditions.value = this.whens.map((when) => this.#compile(when, logic) ?? (() => undefined));
    this.#running = true;
  }

  #compile({ condition, settings }: WhenConfig, { scope }: Logic): Evaluate | undefined {
    return scope.attempt(originIn(settings, "if"), () => {
      const { evaluate, reads } = scope.formula(condition);
      if (reads.has(`@${this.#config.id}`))
        throw new Error('a "when" cannot depend on its own device. Name another, or a variable');
      return evaluate;
    });
  }
}

import type { DeviceSpec } from "./device.ts";
import { fold } from "./errors.ts";
import { type Override, STANDARD } from "./standard.ts";

/** Each is a kind, or a kind with its options. An optional board, with its devices, is left out unless the rig or a flag names it. */
type Boards = Readonly<
  Record<string, string | { readonly kind: string; readonly optional?: boolean; readonly [option: string]: unknown }>
>;

/** Which boards, controls and instruments exist, with their default wiring. */
export interface Panel {
  /** Each board's kind, by its name. */
  readonly boards: Boards;
  readonly devices: Readonly<Record<string, DeviceSpec>>;
}

/** A panel's devices as its bindings get them. */
export type Handles<P extends Panel> = {
  readonly [Id in keyof P["devices"]]: P["devices"][Id] extends DeviceSpec<infer Handle> ? Handle : never;
};

/** What a panel's devices mean in one simulator. */
export interface Binding {
  /** The simulator's name, or "standard" for all that have the standard names. */
  readonly sim: string;
  readonly panel: Panel;
  /** The aircraft that it is for. Undefined for any. */
  readonly aircraft?: readonly string[] | undefined;
  readonly overrides?: readonly Override[] | undefined;
  apply(sim: unknown, devices: unknown): unknown;
}

export interface Profile {
  /** One line for `cockpit list`. */
  readonly description: string;
  readonly panel: Panel;
  readonly bindings: readonly Binding[];
}

/** All that the choice of bindings needs of a simulator's plugin. */
interface Bindable {
  readonly name: string;
  readonly standard?: unknown;
}

/** A profile's bindings for a simulator, in the order in which they run: that in standard names, and then its own. */
export function bindingsFor({ bindings }: Pick<Profile, "bindings">, { name, standard }: Bindable): Binding[] {
  const named = (wanted: string): Binding[] => bindings.filter(({ sim }) => fold(sim) === fold(wanted));
  return [...(standard ? named(STANDARD) : []), ...named(name)];
}

/** The names of the simulators that a profile is bound to. */
export function simsOf({ bindings }: Pick<Profile, "bindings">, plugins: readonly Bindable[]): string[] {
  const withStandard = plugins.filter(({ standard }) => standard).map(({ name }) => name);
  return [...new Set(bindings.flatMap(({ sim }) => (sim === STANDARD ? withStandard : sim)))];
}

const isTable = (value: unknown): boolean => typeof value === "object" && value !== null;

/** Declares a panel. A device on a board that it does not list does not compile. */
export function definePanel<
  B extends Boards,
  D extends Readonly<Record<string, DeviceSpec<unknown, keyof B & string>>>,
>(panel: { boards: B; devices: D }): { boards: B; devices: D } {
  if (!isTable(panel.boards) || !isTable(panel.devices)) {
    throw new Error("a panel needs both boards and devices: definePanel({ boards: { … }, devices: { … } })");
  }
  for (const [id, device] of Object.entries(panel.devices)) {
    if (!isTable(device?.plugin)) throw new Error(`"${id}" is not a device. Make it with a kind, such as lamp({ … })`);
  }
  return panel;
}

/** The key by which the loader knows a profile. */
export const PROFILE = Symbol("cockpit.profile");

/** Declares a profile: the default export of its folder's `mod.ts`. */
export function defineProfile(profile: Profile): Profile {
  if (!isTable(profile.panel) || !Array.isArray(profile.bindings)) {
    throw new Error("a profile needs a panel and a list of bindings: defineProfile({ description, panel, bindings })");
  }
  definePanel(profile.panel);
  const sims = new Set<string>();
  for (const binding of profile.bindings) {
    if (binding?.panel !== profile.panel)
      throw new Error("each binding must be made by SIMULATOR.bind(panel, …) with this profile's panel");
    if (sims.has(binding.sim)) throw new Error(`there are two bindings for ${binding.sim}. Join them into one`);
    sims.add(binding.sim);
  }
  return Object.assign({ [PROFILE]: true }, profile);
}

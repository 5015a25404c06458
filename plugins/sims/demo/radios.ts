import { clamp, modulo, RADIANS, type Shared, type System, turnTo, within } from "./system.ts";

type Nav = "radios/nav1" | "radios/nav2";
type Place = readonly [east: number, north: number];

/** Nautical miles north of where the take-off begins. */
const [TOUCHDOWN, LOCALIZER] = [0.55, 2];
/** The circuit is small, so the markers are close in: the stretch of the approach over which each is heard. */
const MARKERS = { outer: [-0.2, 0.05], middle: [0.15, 0.28], inner: [0.38, 0.5] } as const;
/** A slope of three degrees. */
const FEET_IN_A_MILE = 318;
/** What moves a needle to its stop. */
const [VOR_DEGREES, LOCALIZER_DEGREES, GLIDESLOPE_FEET] = [10, 5, 300];
const IDENT_SECONDS = 18;

/** Localizers are on the odd tenths below 112 MHz. */
export const isLocalizer = (megahertz: number): boolean =>
  megahertz < 112 && Math.floor(megahertz * 10 + 0.01) % 2 === 1;
export const glidepathFeet = ({ north }: Shared): number => Math.abs(TOUCHDOWN - north) * FEET_IN_A_MILE;

/** Every channel has a station, from 4 to 13 miles off. */
function stationOn(channel: number): Place {
  const [miles, bearing] = [4 + (channel % 10), channel * 37 * RADIANS];
  return [miles * Math.sin(bearing), miles * Math.cos(bearing)];
}

export function radios(shared: Shared): System[] {
  const { state } = shared;
  let identLeft = 0;
  const powered = (): boolean => state["electrical/avionics"] && state["electrical/volts"] > 0;
  const bearingTo = ([east, north]: Place): number => Math.atan2(east - shared.east, north - shared.north) / RADIANS;
  const onLocalizer = (id: Nav): boolean => isLocalizer(state[`${id}/active`]);
  const channelOf = (id: Nav): number => Math.round(state[`${id}/active`] * 20);
  const stationOf = (id: Nav): Place => (onLocalizer(id) ? [0, LOCALIZER] : stationOn(channelOf(id)));

  function tuner(id: Nav | `radios/${"com1" | "com2" | "adf"}`, active: number, standby: number): System {
    function swap(): void {
      [state[`${id}/active`], state[`${id}/standby`]] = [state[`${id}/standby`], state[`${id}/active`]];
    }
    return { initial: within(id, { active, standby }), buttons: within(id, { swap }) };
  }

  function indicator(id: Nav): System {
    const offCourse = (): number => turnTo(onLocalizer(id) ? 0 : state[`${id}/course`], bearingTo(stationOf(id)));
    const inbound = (): boolean => Math.abs(offCourse()) < 90;
    const hasGlideslope = (): boolean => powered() && onLocalizer(id);
    function needle(): number {
      const degrees = Math.asin(Math.sin(offCourse() * RADIANS)) / RADIANS;
      return powered() ? clamp(degrees / (onLocalizer(id) ? LOCALIZER_DEGREES : VOR_DEGREES), -1, 1) : 0;
    }
    const letters = (): string => String.fromCharCode(...[1, 26].map((place) => 65 + ((channelOf(id) / place) % 26)));
    return {
      gauges: within(id, {
        needle,
        glideslope: () =>
          hasGlideslope() ? clamp((glidepathFeet(shared) - shared.height) / GLIDESLOPE_FEET, -1, 1) : 0,
        to: () => powered() && (onLocalizer(id) || inbound()),
        from: () => powered() && !onLocalizer(id) && !inbound(),
        signal: powered,
        "glideslope-signal": hasGlideslope,
        radial: () => (powered() ? modulo(bearingTo(stationOf(id)) + 180, 360) : 0),
        station: () => (powered() ? `${onLocalizer(id) ? "I" : ""}D${letters()}` : ""),
      }),
    };
  }

  const dme = (): Place => stationOf(state["radios/dme/source"] === 0 ? "radios/nav1" : "radios/nav2");
  const milesTo = ([east, north]: Place): number => Math.hypot(east - shared.east, north - shared.north);
  const fromNose = (place: Place): number => modulo(bearingTo(place) - state["flight/heading"], 360);
  const landing = (): boolean => shared.height > 0 && shared.height < 1000 && state["flight/climb"] < 0;
  const over =
    ([from, to]: readonly [number, number]) =>
    (): boolean =>
      powered() && landing() && Math.abs(shared.east) < 0.4 && shared.north > from && shared.north < to;
  const receivers: System = {
    initial: {
      ...within("radios/com1", { power: true, volume: 1 }),
      ...within("radios/com2", { power: true, volume: 1 }),
      "transponder/code": 1200,
      "transponder/mode": 3,
      "audio/com1": true,
    },
    gauges: {
      // With no signal the needle parks on the right wing.
      "radios/adf/bearing": () => (powered() ? fromNose(stationOn(Math.round(state["radios/adf/active"]))) : 90),
      "radios/dme/miles": () => (powered() ? milesTo(dme()) : 0),
      "radios/dme/knots": () =>
        powered() ? Math.abs(state["flight/ground-knots"] * Math.cos(fromNose(dme()) * RADIANS)) : 0,
      "radios/marker/outer": over(MARKERS.outer),
      "radios/marker/middle": over(MARKERS.middle),
      "radios/marker/inner": over(MARKERS.inner),
      "transponder/identing": () => identLeft > 0 && powered() && state["transponder/mode"] > 1,
    },
    buttons: {
      "transponder/ident"() {
        identLeft = IDENT_SECONDS;
      },
    },
    step(seconds) {
      identLeft -= seconds;
    },
  };

  return [
    tuner("radios/com1", 118.3, 121.5),
    tuner("radios/com2", 122.8, 124.85),
    tuner("radios/nav1", 110.3, 113.7),
    tuner("radios/nav2", 111.5, 116.8),
    tuner("radios/adf", 362, 415),
    indicator("radios/nav1"),
    indicator("radios/nav2"),
    receivers,
  ];
}

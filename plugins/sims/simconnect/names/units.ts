import { didYouMean } from "cockpit";

/**
 * The words of which SimConnect's units are made. Its SDK does not list every spelling that works, "feet per minute"
 * for one, so any unit made of these words is left for the simulator to judge.
 */
const WORDS = `bool boolean string number enum integer float flags mask ratio part scaler scalar times keyframe
  percent percentage position half third more_than_a_half fractionallatlondigits per over of force square squared cubic cubed sq cu
  meter metre centimeter millimeter kilometer foot feet inch inches yard mile nautical nmile decimile decinmile m cm mm km ft in yd
  m2 cm2 mm2 km2 ft2 in2 yd2 m3 cm3 mm3 km3 ft3 in3 yd3 gallon quart liter litre gph
  second minute min hour day year s knot kias kph mph mach g gforce
  degree radian grad round revolution rpm nice latitude longitude angl16 angl32 ang16
  celsius fahrenheit farenheit kelvin rankine egt oil temp quantity pressure charging fs7 scaled
  pound lbs lbf poundal kilo kilogram kg kgf slug slugsper geepound newton nm
  psi psf atmosphere atm bar millibar mbar pascal hectopascal kilopascal pa kpa kgfsqcm mercury water inhg cmhg mmhg boost
  ampere amp volt watt bel decibel hertz kilohertz megahertz hz khz mhz frequency adf bcd16 bcd32 bco16
  1 4 16 64 100 128 256 624 10 16k 32k 64k 3d2 2pow23`.split(/\s+/);
const KNOWN = new Set(WORDS.flatMap((word) => [word, `${word}s`, word.replace(/s$/, "")]));

/** What pilots write, and SimConnect does not know. */
const SHORT: Readonly<Record<string, string>> = {
  "%": "percent",
  kt: "knots",
  kts: "knots",
  fpm: "feet/minute",
  deg: "degrees",
  "°": "degrees",
  c: "celsius",
  "°c": "celsius",
  f: "fahrenheit",
  hpa: "millibars",
  mb: "millibars",
  gal: "gallons",
  v: "volts",
  text: "string",
};

/** Throws for a unit, in lower case, that SimConnect cannot have. */
export function checkUnit(unit: string): void {
  const wrong = unit.split(/[\s/-]+/).find((word) => !KNOWN.has(word));
  if (wrong === undefined) return;
  const near = Object.hasOwn(SHORT, wrong) ? `Did you mean "${SHORT[wrong]}"?` : didYouMean(wrong, WORDS);
  const cure = near.startsWith("Did you")
    ? near
    : "The usual ones are bool, number, enum, percent, degrees, feet, knots, MHz and string";
  throw new Error(`SimConnect has no unit "${unit.slice(0, 80)}". ${cure}`);
}

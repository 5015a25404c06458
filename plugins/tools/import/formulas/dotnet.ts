// Numbers as .NET reads, writes and rounds them.

/** As Double.TryParse in English, where a comma parts thousands. */
export function parseNumber(text: string): number | undefined {
  if (!/^[-+]?(\d[\d,]*(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text.trim())) return undefined;
  const number = Number(text.replaceAll(",", ""));
  return Number.isFinite(number) ? number : undefined;
}

/** As Double.ToString, which keeps 15 digits. */
export function formatNumber(number: number): string {
  const short = Number(number.toPrecision(15));
  const [digits, exponent] = short.toExponential().split("e");
  const power = Number(exponent);
  if (power > -5 && power < 15) return String(short);
  return `${digits}E${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

/** The number that is written just so. "0.50" and "007" are not, and MobiFlight keeps them as texts. */
export function plainNumber(text: string): number | undefined {
  const number = parseNumber(text);
  return number !== undefined && formatNumber(number) === text ? number : undefined;
}

/** As Math.Round, which takes a half to the even number. */
export function roundEven(number: number, decimals = 0): number {
  const units = number * 10 ** decimals;
  return (Math.abs(units % 1) === 0.5 ? 2 * Math.round(units / 2) : Math.round(units)) / 10 ** decimals;
}

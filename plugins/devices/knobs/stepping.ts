// The number that an encoder's detents lead to.

/** Each of these replaces the option of its name. */
export interface Stepping {
  readonly step?: number | undefined;
  readonly range?: readonly [number, number] | undefined;
  readonly wrap?: boolean | undefined;
  /** The last digits start again from 0 at this number, with no carry into those before them. 0 for none. */
  readonly wrapAt?: number | undefined;
  /** A number between two steps goes first to the next whole step. */
  readonly snap?: boolean | undefined;
}

const modulo = (number: number, divisor: number): number => ((number % divisor) + divisor) % divisor;
/** Takes off the error of a sum, by which 0.975 + 0.025 might fall short of 1. */
const exact = (number: number): number => Number(number.toFixed(9));
/** Simulators send most numbers as 32-bit floats, in which 118.975 is 118.974998. */
const asMeant = (number: number): number => (Math.abs(number) < 1e6 ? Number(number.toPrecision(7)) : number);

export function stepped(given: number, detents: number, { step = 1, range, wrap, wrapAt, snap }: Stepping): number {
  const from = snap || wrapAt !== undefined ? asMeant(given) : given;
  const [change, size] = [detents * step, Math.abs(step)];
  const start = snap ? size * (change > 0 ? Math.floor : Math.ceil)(exact(from / size)) : from;
  let value = start + change;
  if (wrapAt) {
    const carry = 10 ** Math.ceil(exact(Math.log10(wrapAt)));
    const kept = carry * Math.floor(exact(from / carry));
    value = kept + (exact(modulo(exact(value - kept), wrapAt)) % wrapAt);
  }
  if (range) {
    const [low, span] = [Math.min(...range), Math.abs(range[1] - range[0])];
    value = wrap ? low + modulo(value - low, span) : Math.min(Math.max(value, low), low + span);
  }
  return Number(value.toPrecision(12));
}

/** For a number whose digits run only to 7: one on from 1207 is 1210. */
export function steppedInOctal(from: number, detents: number, { step = 1, range, wrap }: Stepping): number {
  const counted = (number: number): number =>
    Math.sign(number) * Number.parseInt(String(Math.abs(number)).replaceAll(/[89]/g, "7"), 8);
  const limits = range && ([counted(range[0]), counted(range[1]) + Number(wrap === true)] as const);
  return Number(stepped(counted(from), detents, { step: counted(step), range: limits, wrap }).toString(8));
}

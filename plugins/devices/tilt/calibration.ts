import { type Ask, fixed } from "cockpit/lib/devices";
import type { Angles } from "./fusion.ts";

const [LEAST_DEGREES, MOST_DEGREES] = [3, 89];

const tenths = (degrees: number): number => Math.round(10 * degrees) / 10 + 0;

/** Finds a tilt's centre, and how far it goes each way. */
export async function calibrateTilt(ask: Ask, angles: () => Angles | undefined): Promise<Record<string, unknown>> {
  const live = (): string => {
    const now = angles();
    return now ? `pitch ${fixed(now.pitch, 1)}°, roll ${fixed(now.roll, 1)}°` : "hold it still";
  };
  async function pose(text: string): Promise<Angles> {
    await ask({ text, live });
    const now = angles();
    if (now === undefined)
      throw new Error("the sensor has no angles yet. Check its board, and hold it still for a second");
    return now;
  }
  const centre = await pose("Hold it at its centre.");
  async function limit(axis: keyof Angles, text: string): Promise<number> {
    const now = await pose(text);
    const degrees = ((now[axis] - centre[axis] + 540) % 360) - 180;
    if (Math.abs(degrees) < LEAST_DEGREES)
      throw new Error(`its ${axis} changed by only ${tenths(degrees)}°. If it did move, check "mounting" in the rig`);
    return tenths(Math.sign(degrees) * Math.min(Math.abs(degrees), MOST_DEGREES));
  }
  const limits = [
    await limit("pitch", "Pull it fully back."),
    await limit("roll", "Centre it, and turn it fully right."),
  ];
  return { centre: [tenths(centre.pitch), tenths(centre.roll)], limits };
}

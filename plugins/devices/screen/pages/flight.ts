import type { Source } from "cockpit";
import type { Box, Page } from "../page.ts";
import { flag, read } from "./drawing.ts";
import { drawHorizon } from "./horizon.ts";
import { ALTITUDE, drawClimb, drawHeading, drawTape, SPEED } from "./tapes.ts";

/** What the flight page shows. Each instrument is flagged while its own value is unknown. */
export interface Flight {
  readonly title?: string;
  /** Degrees, positive with the nose up. */
  readonly pitch: Source<number>;
  /** Degrees, positive with the right wing down. */
  readonly bank: Source<number>;
  readonly heading: Source<number>;
  readonly knots: Source<number>;
  readonly feet: Source<number>;
  /** Feet a minute. */
  readonly climb: Source<number>;
}

type Draw = (box: Box, value: number) => void;

const [SPEED_WIDTH, ALTITUDE_WIDTH, CLIMB_WIDTH, HEADING_HEIGHT] = [63, 78, 39, 36];

/** A primary flight display. */
export function flightPage(flight: Flight): Page {
  return {
    title: flight.title ?? "FLIGHT",
    draw(canvas, { width, height: whole }) {
      const height = whole - HEADING_HEIGHT;
      const right = width - CLIMB_WIDTH - ALTITUDE_WIDTH;
      function instrument(name: string, box: Box, source: Source<number>, draw: Draw): void {
        const value = read(source);
        if (value === undefined) flag(canvas, box, name);
        else draw(box, value);
      }
      instrument("ATT", [SPEED_WIDTH, 0, right - SPEED_WIDTH, height], flight.pitch, (box, pitch) =>
        instrument("ATT", box, flight.bank, (_, bank) => drawHorizon(canvas, box, { pitch, bank })),
      );
      instrument("IAS", [0, 0, SPEED_WIDTH, height], flight.knots, (box, knots) => drawTape(canvas, box, knots, SPEED));
      instrument("ALT", [right, 0, ALTITUDE_WIDTH, height], flight.feet, (box, feet) =>
        drawTape(canvas, box, feet, ALTITUDE),
      );
      instrument("V/S", [width - CLIMB_WIDTH, 0, CLIMB_WIDTH, height], flight.climb, (box, climb) =>
        drawClimb(canvas, box, climb),
      );
      instrument("HDG", [SPEED_WIDTH, height, right - SPEED_WIDTH, HEADING_HEIGHT], flight.heading, (box, heading) =>
        drawHeading(canvas, box, heading),
      );
    },
  };
}

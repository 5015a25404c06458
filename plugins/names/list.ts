import { alerts } from "./alerts.ts";
import { audio } from "./audio.ts";
import { autopilot } from "./autopilot.ts";
import { cabin } from "./cabin.ts";
import { controls } from "./controls.ts";
import { electrical } from "./electrical.ts";
import { engines } from "./engines.ts";
import { flight } from "./flight.ts";
import { fuel } from "./fuel.ts";
import { gear } from "./gear.ts";
import { ice } from "./ice.ts";
import { lights } from "./lights.ts";
import { radios } from "./radios.ts";
import { time } from "./time.ts";

/** Every standard name. */
export const LIST = {
  ...flight,
  ...controls,
  ...gear,
  ...engines,
  ...fuel,
  ...electrical,
  ...lights,
  ...ice,
  ...cabin,
  ...radios,
  ...audio,
  ...autopilot,
  ...alerts,
  ...time,
};

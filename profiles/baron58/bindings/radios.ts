import { derive, type Value } from "cockpit";
import { radioPage } from "cockpit/devices/screen";
import type { Standard } from "cockpit/names";
import type { Baron } from "../panel/mod.ts";

const IN_MEGAHERTZ = ["com1", "com2", "nav1", "nav2"] as const;
type Knob =
  | `radios/${(typeof IN_MEGAHERTZ)[number]}/${"whole" | "fraction"}`
  | `radios/adf/${"hundreds" | "tens" | "ones"}`
  | `transponder/${"thousands" | "hundreds" | "tens" | "ones"}`;

/** The radios, the transponder and the audio panel. */
export function bindRadios(sim: Standard, devices: Baron, bus: Value<boolean>): void {
  const avionics = sim.value("electrical/avionics");
  const power = derive(() => bus.value && avionics.value);
  const knob = (name: Knob) => ({ up: sim.press(`${name}-up`), down: sim.press(`${name}-down`) });
  const radio = (id: (typeof IN_MEGAHERTZ)[number] | "adf") => ({
    active: sim.value(`radios/${id}/active`),
    standby: sim.value(`radios/${id}/standby`),
    swap: sim.press(`radios/${id}/swap`),
  });

  for (const id of [...IN_MEGAHERTZ, "adf"] as const) {
    const { active, standby, swap } = radio(id);
    devices[`${id}Swap`].sends({ press: swap });
    devices[`${id}Active`].shows(active, { power });
    devices[`${id}Standby`].shows(standby, { power });
  }
  for (const id of IN_MEGAHERTZ)
    devices[`${id}Knob`].sends([knob(`radios/${id}/whole`), knob(`radios/${id}/fraction`)]);
  devices.adfKnob.sends([knob("radios/adf/hundreds"), knob("radios/adf/tens"), knob("radios/adf/ones")]);
  const pages = IN_MEGAHERTZ.map((id) => {
    const title = `${id.slice(0, 3).toUpperCase()} ${id.slice(3)}`;
    return radioPage({ ...radio(id), title, fine: () => devices[`${id}Knob`].mode.value === 1 });
  });
  devices.radioScreen.shows(pages, { power });

  devices.squawk.shows(sim.value("transponder/code"), { power });
  devices.squawkThousands.sends(knob("transponder/thousands"));
  devices.squawkHundreds.sends(knob("transponder/hundreds"));
  devices.squawkTens.sends(knob("transponder/tens"));
  devices.squawkOnes.sends(knob("transponder/ones"));
  devices.transponderMode.sends({ sets: sim.control("transponder/mode") });
  devices.ident.sends({ press: sim.press("transponder/ident") });

  devices.microphone.sends({ sets: sim.control("audio/microphone") });
  for (const id of [...IN_MEGAHERTZ, "adf", "dme", "marker"] as const) {
    devices[`${id}Listen`].sends({ press: sim.press(`audio/${id}`) });
    devices[`${id}Heard`].shows(sim.value(`audio/${id}`), { power });
  }
  for (const marker of ["outer", "middle", "inner"] as const)
    devices[`${marker}Marker`].shows(sim.value(`radios/marker/${marker}`), { power });
}

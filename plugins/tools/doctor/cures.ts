// What to try on this system when a board or a simulator is not found.
import { type Finding, note } from "./finding.ts";

const isWindows = process.platform === "win32";

export const BOARD_CURES: readonly Finding[] = isWindows
  ? [
      note(
        'a board must show in Device Manager under "Ports (COM & LPT)". If it is under "Other devices", it needs its driver: CH341SER from wch-ic.com for "USB2.0-Serial", as on most copies; the CP210x one from silabs.com; or the VCP one from ftdichip.com',
      ),
      note("MobiFlight, the Arduino IDE and DCS-BIOS's connect-serial-port each keep a port to themselves. Close them"),
    ]
  : [];

export const NETWORK_CURES: readonly Finding[] = isWindows
  ? [
      note(
        `if the simulator is running, the firewall may be in the way. In Windows Security, choose Firewall & network protection, then "Allow an app through firewall", and add ${process.execPath}. Between two PCs, allow the simulator on its own PC too, and make the network Private on both`,
      ),
    ]
  : [];

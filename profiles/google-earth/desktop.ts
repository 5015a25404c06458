// As a joystick where the desktop has one, which cockpit.ini explains to Google Earth; and else by pointer and keys.
import { type Action, type Control, derive, signal } from "cockpit";
import { desktop } from "cockpit/sims/desktop";
import { bindAxes, panel } from "./panel.ts";

/** A position outside every lever's range, so that it never agrees with one. */
const NOT_SENT = -9;

export default desktop.bind(panel, (sim, devices) => {
  /** From -1 to 1. Only the joystick is synced, since nothing may be typed at start-up. */
  function either(
    axes: readonly Control[],
    other: Control,
    share = (value: number): number => (value + 1) / 2,
  ): Control {
    const sent = signal(NOT_SENT);
    function move(value: number): void {
      sent.value = value;
      for (const axis of axes) axis.set(value);
    }
    return {
      set: (value) => (sim.hasJoystick.value ? move(value) : other.set(share(value))),
      state: derive(() => (sim.hasJoystick.value ? sent.value : undefined)),
      release: () => sim.hasJoystick.value && move(0),
    };
  }
  const choice = (button: string, key: string): Action => {
    const [press, type] = [sim.keys(button), sim.keys(key)];
    return () => (sim.hasJoystick.value ? press() : type());
  };
  // The pointer keeps to the middle half of the screen, so that it stays in the view.
  const inView = (value: number): number => 0.5 + value / 4;

  bindAxes(devices, {
    roll: [either([sim.axis("x")], sim.pointer("x"), inView), [-1, 1]],
    pitch: [either([sim.axis("y")], sim.pointer("y"), inView), [-1, 1]],
    // Linux's fourth axis is rx, and Windows's is rz.
    rudder: [either([sim.axis("rx"), sim.axis("rz")], sim.lever("Shift+Left", "Shift+Right", 2.4)), [-1, 1]],
    // A throttle whose board is lost stays where it is.
    throttle: [{ ...either([sim.axis("z")], sim.lever("PageDown", "PageUp", 1.2)), release: undefined }, [-1, 1]],
  });
  devices.gearLever.sends({ on: choice("Button1", "g"), off: choice("Button2", "g") });
  devices.flapsUp.sends({ press: choice("Button3", "[") });
  devices.flapsDown.sends({ press: choice("Button4", "]") });
  devices.pause.sends({ press: sim.keys("Space") });
  devices.leftBrake.sends({ hold: sim.keys(",") });
  devices.rightBrake.sends({ hold: sim.keys(".") });
  devices.kill.sends(sim.killSwitch);
});

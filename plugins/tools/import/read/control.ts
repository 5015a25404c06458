// Reads what a button, an encoder or a pot does.
import type { Action, AnalogControl, ButtonControl, EncoderControl } from "../project.ts";
import type { Fields } from "./fields.ts";
import { keyOf } from "./key.ts";

const USUAL_DELAY_MS = 350;
const THROUGH_FSUIPC = ["FsuipcOffset", "EventId", "PmdgEventId", "Jeehell", "LuaMacro"];

export function buttonOf(fields: Fields): ButtonControl {
  return {
    type: "button",
    press: actionOf(fields.child("onPress")),
    release: actionOf(fields.child("onRelease")),
    longRelease: actionOf(fields.child("onLongRelease")),
    hold: actionOf(fields.child("onHold")),
    longReleaseDelay: fields.count("LongReleaseDelay", USUAL_DELAY_MS),
    holdDelay: fields.count("HoldDelay", USUAL_DELAY_MS),
    repeatDelay: fields.count("RepeatDelay", 0),
  };
}

export function encoderOf(fields: Fields): EncoderControl {
  return {
    type: "encoder",
    left: actionOf(fields.child("onLeft")),
    leftFast: actionOf(fields.child("onLeftFast")),
    right: actionOf(fields.child("onRight")),
    rightFast: actionOf(fields.child("onRightFast")),
  };
}

export function analogOf(fields: Fields): AnalogControl {
  return { type: "analog", change: actionOf(fields.child("onChange")) };
}

function actionOf(fields: Fields): Action | undefined {
  const type = fields.text("Type").replace(/InputAction$/, "");
  switch (type) {
    case "":
      return undefined;
    case "MSFS2020Custom": {
      const code = fields.text("Command");
      return code.trim() === "" ? undefined : { type: "simconnect", code };
    }
    case "MSFS2020EventId": {
      const name = fields.text("EventId").trim();
      return name === "" ? undefined : { type: "preset", name };
    }
    case "Xplane": {
      const [path, kind] = [fields.text("Path").trim(), fields.text("InputType", "DataRef")];
      if (path === "") return undefined;
      if (kind === "Command") return { type: "x-plane command", path };
      if (kind !== "DataRef") fields.report(`its InputType "${kind.slice(0, 40)}" is neither Command nor DataRef`);
      return { type: "x-plane dataref", path, expression: fields.text("Expression", "$") };
    }
    case "Variable": {
      const variable = fields.child("Variable");
      const [name, expression] = [variable.text("Name", "MyVar"), variable.text("Expression", "$")];
      return { type: "variable", name, isText: variable.text("TYPE") === "string", expression };
    }
    case "Retrigger":
      return { type: "retrigger" };
    case "Key":
      return keyOf(fields);
    case "VJoy":
    case "vJoy":
      return { type: "foreign", needs: "vJoy" };
    default:
      return { type: "foreign", needs: THROUGH_FSUIPC.includes(type) ? "FSUIPC" : type.slice(0, 40) };
  }
}

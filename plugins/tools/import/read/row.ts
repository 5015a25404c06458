// Reads one row, in the form of any version of an .mfproj.
import type { Controller, InputRow, Precondition, Reference, Row, Source } from "../project.ts";
import { analogOf, buttonOf, encoderOf } from "./control.ts";
import { displayOf } from "./display.ts";
import { Fields, isObject } from "./fields.ts";
import { modifiersOf } from "./modifiers.ts";
import { settingsOf } from "./settings.ts";

export function rowOf(item: unknown): Row {
  let damage = isObject(item) ? undefined : "it has no settings";
  const fields = new Fields(item, (problem) => {
    damage ??= problem;
  });
  const type = fields.text("Type");
  const isInput = type === "InputConfigItem";
  if (!isInput && type !== "OutputConfigItem")
    fields.report(`its Type "${type.slice(0, 40)}" is neither input nor output`);

  const controller = controllerOf(fields);
  const modifiers = modifiersOf(fields);
  const common = {
    guid: fields.text("GUID"),
    description: fields.text("Name"),
    active: fields.flag("Active", !isObject(item)),
    controller,
    preconditions: preconditionsOf(fields),
    references: referencesOf(fields),
    settings: () => settingsOf(item),
  };
  const row: Row = isInput
    ? { ...common, type: "input", ...inputOf(fields, controller), ...(modifiers.length > 0 && { modifiers }) }
    : {
        ...common,
        type: "output",
        source: sourceOf(fields.child("Source")),
        modifiers,
        display: displayOf(fields, controller),
      };
  return damage === undefined ? row : { ...row, damage };
}

function controllerOf(row: Fields): Controller | undefined {
  const [given, joined] = [row.child("Controller"), row.text("ModuleSerial")];
  const slash = joined.lastIndexOf(joined.includes("/ ") ? "/ " : "/");
  const [name, serial] = given.has("Serial")
    ? [given.text("Name").trim(), given.text("Serial").trim()]
    : [joined.slice(0, slash).trim(), slash < 0 ? "" : joined.slice(slash + 1).trim()];
  if (serial === "" || serial === "-") return undefined;
  if (serial.startsWith("SN")) return { kind: "board", name, serial };
  if (serial.startsWith("JS-")) return { kind: "joystick", name, serial };
  return { kind: serial.startsWith("MI-") ? "midi" : "arcaze", name, serial };
}

function preconditionsOf(row: Fields): Precondition[] {
  const all = row.children("Preconditions").flatMap((fields) => {
    const key = (name: string): string => fields.oneOf(name, `Precondition${name}`);
    if (!fields.flag(key("Active"), true)) return [];
    const type = fields.text(key("Type")) || "none";
    const isKnown = type === "config" || type === "variable" || type === "pin";
    if (!isKnown && type !== "none") row.report(`its precondition's Type "${type.slice(0, 40)}" is unknown`);
    const precondition: Precondition = {
      type: isKnown ? type : "config",
      ref: isKnown ? fields.text(key(type === "pin" ? "Pin" : "Ref")) : "",
      operand: fields.text(key("Operand")) || "=",
      value: fields.text(key("Value")),
      logic: fields.text(key("Logic")) === "or" ? "or" : "and",
    };
    return [precondition];
  });
  // One that was left empty repeats the result before it, which changes nothing unless there is an "or".
  const hasOr = all.slice(0, -1).some(({ logic }) => logic === "or");
  return hasOr ? all : all.filter(({ type, ref }) => type === "pin" || ref !== "");
}

function referencesOf(row: Fields): Reference[] {
  return row
    .children("ConfigRefs")
    .filter((fields) => fields.flag("Active") && fields.has("Ref") && fields.has("Placeholder"))
    .map((fields) => ({ guid: fields.text("Ref"), placeholder: fields.text("Placeholder") }));
}

function sourceOf(source: Fields): Source {
  const type = source.text("Type");
  const none = { type: "none" } as const;
  switch (type) {
    case "":
      return none;
    case "SimConnectSource": {
      const code = source.child("SimConnectValue").text("Value");
      return code.trim() === "" ? none : { type: "simconnect", code };
    }
    case "XplaneSource": {
      const path = source.child("XplaneDataRef").text("Path").trim();
      return path === "" ? none : { type: "x-plane", path };
    }
    case "VariableSource": {
      const variable = source.child("MobiFlightVariable");
      return { type: "variable", name: variable.text("Name", "MyVar"), isText: variable.text("TYPE") === "string" };
    }
    case "FsuipcSource":
      return /^(0x)?0*$/.test(source.child("FSUIPC").text("Offset")) ? none : { type: "foreign", needs: "FSUIPC" };
    default:
      return { type: "foreign", needs: type.replace(/Source$/, "").slice(0, 40) };
  }
}

/** A row keeps the actions of the kinds of device that it had before, so the type says which of them count. */
function inputOf(row: Fields, controller: Controller | undefined): Pick<InputRow, "device" | "channel" | "control"> {
  const given = row.child("Device");
  const name = given.text("Name") || row.text("DeviceName");
  const device = name === "-" ? "" : name;
  const stated = given.text("Type") || row.text("DeviceType") || "-";
  const type = stated !== "-" ? stated : row.has("encoder") ? "Encoder" : row.has("button") ? "Button" : "-";
  // A board's own names have no colon.
  const [, chip = device, digits] = (controller?.kind === "board" && /^(.*):(\d{1,4})$/s.exec(device)) || [];
  const channel = digits === undefined ? undefined : Number(digits);

  const onChip = (key: string, channelKey: string): ReturnType<typeof inputOf> => {
    const actions = row.child(row.oneOf(key, "button"));
    return {
      device: chip,
      channel: channel ?? given.count("SubIndex", actions.count(channelKey, 0)),
      control: buttonOf(actions),
    };
  };
  switch (type) {
    case "Button":
      return { device: chip, channel, control: buttonOf(row.child("button")) };
    case "Encoder":
      return { device, channel: undefined, control: encoderOf(row.child("encoder")) };
    case "Analog":
    case "AnalogInput":
      return { device, channel: undefined, control: analogOf(row.child("analog")) };
    case "InputShiftRegister":
      return onChip("inputShiftRegister", "ExtPin");
    case "InputMultiplexer":
      return onChip("inputMultiplexer", "DataPin");
    default:
      if (type !== "-") row.report(`its kind of device "${type.slice(0, 40)}" is unknown`);
      return { device, channel: undefined, control: undefined };
  }
}

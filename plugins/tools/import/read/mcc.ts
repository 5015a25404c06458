// Turns the rows of an .mcc file into those of an .mfproj, as MobiFlight does, so that one reader serves both.
// Most attributes differ from their keys only in case, which does not count.
import { childOf, childrenOf, textIn, type XmlElement } from "./xml.ts";

type Item = Record<string, unknown>;

const DISPLAY_KEYS = new Map(
  Object.entries({
    pinBrightness: "Brightness",
    pinPwm: "PwmMode",
    shiftRegister: "Address",
    registerOutputPin: "Pin",
    ledAddress: "DisplayLedAddress",
    ledConnector: "DisplayLedConnector",
    ledDigits: "DisplayLedDigits",
    ledDecimalPoints: "DisplayLedDecimalPoints",
    ledPadding: "DisplayLedPadding",
    ledPaddingChar: "DisplayLedPaddingChar",
    ledReverseDigits: "DisplayLedReverseDigits",
    ledBrightnessRef: "DisplayLedBrightnessReference",
    servoAddress: "Address",
    servoMin: "Min",
    servoMax: "Max",
    servoMaxRotationPercent: "MaxRotationPercent",
    stepperAddress: "Address",
    stepperInputRev: "InputRev",
    stepperOutputRev: "OutputRev",
    stepperCompassMode: "CompassMode",
    stepperSpeed: "Speed",
    stepperAcceleration: "Acceleration",
  }),
);

export function* itemsOfMcc(root: XmlElement): Generator<Item> {
  for (const table of childrenOf(root)) {
    // The first versions had outputs only, and no table around them.
    const configs = table.name === "config" ? [table] : childrenOf(table, "config");
    for (const config of configs) yield item(config, table.name === "inputs" ? input : output);
  }
}

function item(config: XmlElement, rest: (settings: XmlElement | undefined) => Item): Item {
  const settings = childOf(config, "settings");
  const preconditions = childrenOf(childOf(settings, "preconditions") ?? settings, "precondition");
  return {
    GUID: config.attributes.guid,
    // Builders use rows with no settings as headings.
    Active: settings !== undefined && textIn(childOf(config, "active")),
    Name: textIn(childOf(config, "description")),
    ...rest(settings),
    Preconditions: preconditions.map((element) => element.attributes),
    ConfigRefs: childrenOf(childOf(settings, "configrefs"), "configref").map((element) => element.attributes),
  };
}

function input(settings: XmlElement | undefined): Item {
  const { serial, name, type } = settings?.attributes ?? {};
  const part = (element: string, channelKey?: string): Item | undefined => {
    const control = childOf(settings, element);
    // The channel's attribute has had several names, so MobiFlight takes the first.
    const channel = channelKey && { [channelKey]: Object.values(control?.attributes ?? {})[0] };
    return control && { ...channel, ...actions(control) };
  };
  return {
    Type: "InputConfigItem",
    ModuleSerial: serial,
    DeviceType: type,
    DeviceName: name,
    button: part("button"),
    encoder: part("encoder"),
    analog: part("analog"),
    inputShiftRegister: part("inputShiftRegister", "ExtPin"),
    inputMultiplexer: part("inputMultiplexer", "DataPin"),
  };
}

function actions(control: XmlElement): Item {
  const result: Item = {};
  for (const element of childrenOf(control).filter(({ name }) => name.startsWith("on"))) {
    const { holdDelay, repeatDelay, longReleaseDelay, ...action } = element.attributes;
    if (element.name === "onHold") Object.assign(result, { holdDelay, repeatDelay });
    if (element.name === "onLongRelease") Object.assign(result, { longReleaseDelay });
    result[element.name] = { ...childOf(element, "source")?.attributes, ...withVariable(action) };
  }
  return result;
}

function withVariable(attributes: Readonly<Record<string, string>>): Item {
  const { varType, varName, varExpression, ...others } = attributes;
  if (varName === undefined) return others;
  return { ...others, Variable: { TYPE: varType, Name: varName, Expression: varExpression } };
}

function output(settings: XmlElement | undefined): Item {
  const [source, display] = [childOf(settings, "source"), childOf(settings, "display")];
  const { serial, type, trigger: _, ...attributes } = display?.attributes ?? {};
  const device: Item = { Lines: childrenOf(display, "line").map(textIn) };
  for (const [name, value] of Object.entries(attributes)) device[DISPLAY_KEYS.get(name) ?? name] = value;
  const [button, analog] = [childOf(display, "button"), childOf(display, "analog")];
  return {
    Type: "OutputConfigItem",
    Source: source && sourceOf(source.attributes),
    Modifiers: { Items: modifiers(settings) },
    ModuleSerial: serial,
    DeviceType: type,
    Device: device,
    ButtonInputConfig: button && actions(button),
    AnalogInputConfig: analog && actions(analog),
  };
}

function sourceOf(attributes: Readonly<Record<string, string>>): Item {
  const { type = "FSUIPC", ...rest } = attributes;
  if (type === "SimConnect") return { Type: "SimConnectSource", SimConnectValue: rest };
  if (type === "XplaneDataRef") return { Type: "XplaneSource", XplaneDataRef: rest };
  if (type === "Variable") return { Type: "VariableSource", MobiFlightVariable: withVariable(rest).Variable };
  if (type === "ProSimDataRef") return { Type: "ProSimSource", ProSimDataRef: rest };
  return "offset" in rest || type === "FSUIPC" ? { Type: "FsuipcSource", FSUIPC: rest } : { Type: type, ...rest };
}

/** The old form has loose elements, which apply in this order wherever they stand. */
function modifiers(settings: XmlElement | undefined): Item[] {
  const multiplier = childOf(settings, "source")?.attributes.multiplier?.replace(",", ".") ?? "1";
  const scaling =
    Number(multiplier) === 1 ? [] : [{ Type: "transformation", Active: true, expression: `$*${multiplier}` }];
  const later = [
    ...childrenOf(childOf(settings, "modifiers")),
    ...childrenOf(settings, "comparison"),
    ...childrenOf(childOf(settings, "display"), "interpolation"),
    ...childrenOf(settings, "interpolation"),
  ];
  return [...childrenOf(settings, "transformation").map(modifier), ...scaling, ...later.map(modifier)];
}

function modifier(element: XmlElement): Item {
  const points = childrenOf(element, "value").map(({ attributes }) => [attributes.x, attributes.y]);
  return { Type: element.name, ...element.attributes, Values: points };
}

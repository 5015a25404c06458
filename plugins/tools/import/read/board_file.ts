// Reads an .mfmc file, which lists the devices of one board.
import type { BoardDevice, BoardFile } from "../project.ts";
import { refuse, type SourceFile, titleOf } from "./file.ts";
import { childOf, childrenOf, textIn, type XmlElement } from "./xml.ts";

/** The select pins that a board's multiplexers share. Some files list them as if they were a device. */
const DRIVER = "MultiplexerDriver";

export function boardFileOf(file: SourceFile, root: XmlElement): BoardFile {
  const [name, driver] = [childOf(root, "ModuleName"), childOf(root, DRIVER)];
  const devices = childrenOf(root)
    .filter((element) => "Name" in element.attributes && element.name !== DRIVER)
    .map((element) => deviceOf(element, driver));
  if (name === undefined && devices.length === 0)
    refuse(file, "names no board and no device. Save the board's settings again from MobiFlight.");
  return {
    file: file.name,
    name: textIn(name).trim() || titleOf(file),
    model: textIn(childOf(root, "ModuleType")).trim() || undefined,
    devices,
  };
}

function deviceOf(element: XmlElement, driver: XmlElement | undefined): BoardDevice {
  const { Name: name = "", ...settings } = element.attributes;
  const selector = element.name === "InputMultiplexer" ? (childOf(element, "Selector") ?? driver) : undefined;
  const selectPins = selector?.attributes.PinSx?.match(/\d+/g)?.map(Number) ?? [];
  return { type: element.name, name, settings, selectPins };
}

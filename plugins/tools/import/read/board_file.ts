// Reads an .mfmc file, which lists the devices of one board.
import type { BoardDevice, BoardFile } from "../project.ts";
import { type SourceFile, titleOf } from "./file.ts";
import { childOf, childrenOf, textIn, type XmlElement } from "./xml.ts";

export function boardFileOf(file: SourceFile, root: XmlElement): BoardFile {
  return {
    file: file.name,
    name: textIn(childOf(root, "ModuleName")).trim() || titleOf(file),
    model: textIn(childOf(root, "ModuleType")).trim() || undefined,
    devices: childrenOf(root)
      .filter((element) => "Name" in element.attributes)
      .map(deviceOf),
  };
}

function deviceOf(element: XmlElement): BoardDevice {
  const { Name: name = "", ...settings } = element.attributes;
  const selectPins = childOf(element, "Selector")?.attributes.PinSx?.match(/\d+/g)?.map(Number) ?? [];
  return { type: element.name, name, settings, selectPins };
}

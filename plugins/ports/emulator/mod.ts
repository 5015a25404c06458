/** `virtual`: a board that is emulated, running the very image that a real one would. @module */
import { definePort } from "cockpit";

export default definePort({
  name: "emulator",
  description: "an emulated board that runs the real firmware",
  form: "virtual",
  virtual: true,
  accepts: (address) => address.toLowerCase() === "virtual",
  async open(_address, ends) {
    if (ends.wiring === undefined)
      throw new Error("a virtual board exists only in a running cockpit. Give a real port");
    return ends.wiring.emulate?.(ends) ?? (await import("./virtual_port.ts")).openVirtual(ends.wiring, ends);
  },
});

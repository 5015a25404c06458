// Finding out how a device is wired: listening for it, offering free pins, blinking one, and drawing its circuit.
import { v } from "cockpit";
import { type Asking, defineCall, KEYS, NAME } from "../call.ts";
import { blink } from "./blink.ts";
import { circuit } from "./circuit.ts";
import { type Heard, listen } from "./listen.ts";
import { offerPins } from "./pins.ts";

const DEVICE = { board: NAME, kind: NAME, keys: KEYS };

export const LEARNING_CALLS = {
  listen: defineCall({
    input: v.object({ boards: v.optional(v.array(NAME)) }),
    run: ({ boards }, asking: Asking<Heard>) => listen(boards, asking),
  }),
  pins: defineCall({
    input: v.object({ ...DEVICE, id: v.optional(NAME) }),
    run: (form, { editor }) => offerPins(editor, form),
  }),
  blink: defineCall({
    input: v.object({ board: NAME, pin: v.union([NAME, v.number()]), activeLow: v.optional(v.boolean()) }),
    run: (request, asking) => blink(request, asking),
  }),
  circuit: defineCall({
    input: v.object(DEVICE),
    run: (form, { editor }) => circuit(editor, form),
  }),
};

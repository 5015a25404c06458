import { v } from "cockpit";
import type { Request } from "./messages.ts";

const name = v.pipe(v.string(), v.maxLength(500));

const REQUEST = v.variant("type", [
  v.object({ type: v.literal("operate"), id: name, value: v.unknown(), rest: v.optional(v.unknown()) }),
  v.object({ type: v.picklist(["test", "calibrate", "home"]), id: name }),
  v.object({ type: v.literal("trim"), id: name, by: v.picklist([1, -1]) }),
  v.object({ type: v.literal("inspect"), id: v.nullable(name) }),
  v.object({ type: v.literal("plot"), names: v.pipe(v.array(name), v.maxLength(8)) }),
  v.object({ type: v.literal("trace"), on: v.boolean() }),
  v.object({
    type: v.picklist(["answer", "move"]),
    step: v.number(),
    number: v.nullable(v.pipe(v.number(), v.finite())),
  }),
  v.object({ type: v.picklist(["bindings", "save", "cancel"]) }),
]);

/** Throws for anything that the page does not send. */
export function parseRequest(text: string): Request {
  try {
    return v.parse(REQUEST, JSON.parse(text));
  } catch {
    throw new Error("that message is not understood. Reload the page");
  }
}

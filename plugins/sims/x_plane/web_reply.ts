import { v } from "cockpit";

/** Room for the list of all datarefs, with a large aircraft's. */
const MOST_BYTES = 16 * 1024 * 1024;

const ENTRY = v.object({
  id: v.pipe(v.number(), v.integer()),
  name: v.string(),
  value_type: v.optional(v.string()),
  description: v.nullish(v.string()),
  is_writable: v.optional(v.boolean()),
});
const REPLY = v.object({ data: v.nullish(v.array(ENTRY)), error_code: v.nullish(v.string()) });
const MESSAGE = v.variant("type", [
  v.object({
    type: v.picklist(["dataref_update_values", "command_update_is_active"]),
    data: v.record(v.string(), v.unknown()),
  }),
  v.object({
    type: v.literal("result"),
    req_id: v.number(),
    success: v.boolean(),
    error_code: v.nullish(v.string()),
    error_message: v.nullish(v.string()),
  }),
]);

/** A command or a dataref. */
export type Entry = v.InferOutput<typeof ENTRY>;

/** Reads the Web API's answer to a search for a name, or its list of all. Throws for anything else. */
export async function readReply({ body }: Response): Promise<v.InferOutput<typeof REPLY>> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes > MOST_BYTES) throw new Error("the reply is too long for X-Plane's Web API. Check its port");
    chunks.push(chunk);
  }
  try {
    return v.parse(REPLY, JSON.parse(Buffer.concat(chunks).toString()), { abortEarly: true });
  } catch {
    throw new Error("what answers is not X-Plane's Web API. Check its port");
  }
}

/** Gives undefined for a WebSocket message of any other shape. */
export function readMessage(message: Uint8Array): v.InferOutput<typeof MESSAGE> | undefined {
  try {
    return v.parse(MESSAGE, JSON.parse(new TextDecoder().decode(message)), { abortEarly: true });
  } catch {
    return undefined;
  }
}

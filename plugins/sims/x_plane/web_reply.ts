import { v } from "cockpit";

/** We ask for one name. This is room for a list of all of them. */
const MOST_BYTES = 8 * 1024 * 1024;

const ENTRY = v.object({
  id: v.pipe(v.number(), v.integer()),
  name: v.string(),
  value_type: v.optional(v.string()),
  is_writable: v.optional(v.boolean()),
});
const REPLY = v.object({ data: v.nullish(v.array(ENTRY)), error_code: v.nullish(v.string()) });
const UPDATE = v.object({ type: v.literal("dataref_update_values"), data: v.record(v.string(), v.unknown()) });

/** A command or a dataref. */
export type Entry = v.InferOutput<typeof ENTRY>;

/** Reads the Web API's answer to a search for a name. Throws for anything else. */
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

/** The datarefs of bytes that a WebSocket message brings. Any other message has none. */
export function readUpdate(message: Uint8Array): [id: number, bytes: Uint8Array][] {
  try {
    const { data } = v.parse(UPDATE, JSON.parse(new TextDecoder().decode(message)), { abortEarly: true });
    return Object.entries(data).flatMap(([id, value]) =>
      typeof value === "string" ? [[Number(id), Buffer.from(value, "base64")] as [number, Uint8Array]] : [],
    );
  } catch {
    return [];
  }
}

// Writes to one USB device, and may block for as long as that takes.
import { HID } from "node-hid";

declare const self: Worker;

export type Request =
  | { readonly type: "open"; readonly path: string }
  | { readonly type: "output" | "feature"; readonly bytes: Uint8Array }
  | { readonly type: "close" };

let device: HID | undefined;

/** Each request is answered with the reason that it failed for, or with null. */
self.onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    if (data.type === "open") device = new HID(data.path, { nonExclusive: true });
    else if (data.type === "close") device?.close();
    else if (data.type === "output") device?.write(Buffer.from(data.bytes));
    else device?.sendFeatureReport(Buffer.from(data.bytes));
    self.postMessage(null);
  } catch (error) {
    self.postMessage(error instanceof Error ? error.message : String(error));
  }
};

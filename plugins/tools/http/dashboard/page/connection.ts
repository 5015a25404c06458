import type { Request, Update } from "../messages.ts";

const RETRY_MS = 700;
/** The runtime speaks at least every two seconds. */
const SILENCE_MS = 7000;

export interface Listener {
  onUpdate(update: Update): void;
  onPicture(id: string, pixels: Uint16Array): void;
  onLost(): void;
}

async function unpack(message: ArrayBuffer): Promise<[string, Uint16Array]> {
  const bytes = new Uint8Array(message);
  const end = bytes.indexOf(10);
  const inflated = new Blob([bytes.subarray(end + 1)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return [
    JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))),
    new Uint16Array(await new Response(inflated).arrayBuffer()),
  ];
}

/** Stays connected to the runtime. What is sent while it is away is dropped, so that no click comes late. */
export function connect({ onUpdate, onPicture, onLost }: Listener): (request: Request) => void {
  let socket: WebSocket;
  let timer: number | undefined;
  let pictures = Promise.resolve();

  function lose(): void {
    socket.onclose = socket.onmessage = null;
    socket.close();
    clearTimeout(timer);
    timer = window.setTimeout(open, RETRY_MS);
    onLost();
  }
  function listen(): void {
    clearTimeout(timer);
    timer = window.setTimeout(lose, SILENCE_MS);
  }
  function open(): void {
    socket = new WebSocket(`${location.origin.replace("http", "ws")}/live${location.search}`);
    socket.binaryType = "arraybuffer";
    socket.onclose = lose;
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      listen();
      if (typeof data === "string") onUpdate(JSON.parse(data));
      else pictures = pictures.then(async () => onPicture(...(await unpack(data)))).catch(() => {});
    };
    listen();
  }
  open();
  return (request) => void (socket.readyState === WebSocket.OPEN && socket.send(JSON.stringify(request)));
}

import { type Pixels, realCanvas } from "cockpit/lib/parts";

/** The low bits repeat the high ones, so that white is white. */
export async function toPng({ width, height, data }: Pixels): Promise<Uint8Array> {
  const context = realCanvas(width, height);
  const image = context.createImageData(width, height);
  for (const [at, colour] of data.entries()) {
    const [red, green, blue] = [colour >> 11, (colour >> 5) & 63, colour & 31];
    image.data.set([(red << 3) | (red >> 2), (green << 2) | (green >> 4), (blue << 3) | (blue >> 2), 255], 4 * at);
  }
  context.putImageData(image, 0, 0);
  return context.canvas.encode("png");
}

import { loadImage } from "@napi-rs/canvas";
import { realCanvas } from "cockpit/lib/parts";

async function pngOf(cockpit, id) {
  const response = await fetch(`${await cockpit.url()}/api/devices/${id}/picture`);
  return response.ok ? response.bytes() : undefined;
}

/** A screen's pixels in RGB565, through the HTTP API. */
export async function pictureOf(cockpit, id) {
  const png = await pngOf(cockpit, id);
  if (png === undefined) return undefined;
  const image = await loadImage(png);
  const context = realCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return Uint16Array.from(
    { length: data.length / 4 },
    (_, at) => ((data[4 * at] >> 3) << 11) | ((data[4 * at + 1] >> 2) << 5) | (data[4 * at + 2] >> 3),
  );
}

/** On the flight page of a 480 by 320 screen, what lies off each wing tip. */
export function wingTips(pixels) {
  const what = (pixel) =>
    (pixel & 31) > 20 && pixel >> 11 < 8 ? "sky" : pixel >> 11 > 12 && (pixel & 31) < 8 ? "ground" : "other";
  return [75, 351].map((x) => what(pixels?.[127 * 480 + x])).join();
}

import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { store } from "../store.ts";
import { clamp, operate, type Props } from "./shared.ts";

const KEY_PIXELS = 16;
const WAYS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** From RGB565, where the low bits repeat the high ones so that white is white. */
function paint(canvas: HTMLCanvasElement, pixels: Uint16Array): void {
  const image = new ImageData(canvas.width, canvas.height);
  const words = new Uint32Array(image.data.buffer);
  for (let at = 0; at < words.length; at++) {
    const colour = pixels[at] ?? 0;
    const [red, green, blue] = [colour >> 11, (colour >> 5) & 63, colour & 31];
    words[at] =
      0xff000000 | (((blue << 3) | (blue >> 2)) << 16) | (((green << 2) | (green >> 4)) << 8) | (red << 3) | (red >> 2);
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** A TFT's own pixels. With the keyboard, the arrows move a cross and Enter touches there. */
export function Screen({ info, state, face: { width, height } }: Props<"screen">): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [[x, y], setCross] = useState([width / 2, height / 2] as [number, number]);
  const pixels = store.pictures.get(info.id);
  useEffect(() => void (canvas.current && pixels && paint(canvas.current, pixels)), [pixels, width, height]);
  const inside = (across: number, down: number): [number, number] => [
    clamp(across, 0, width - 1),
    clamp(down, 0, height - 1),
  ];

  function onClick(event: MouseEvent): void {
    const box = canvas.current?.getBoundingClientRect();
    if (event.detail === 0 || !box) operate(info, [x, y]);
    else
      operate(
        info,
        inside(((event.clientX - box.x) * width) / box.width, ((event.clientY - box.y) * height) / box.height),
      );
  }
  function onKeyDown(event: KeyboardEvent): void {
    const way = WAYS[event.key];
    if (way === undefined) return;
    event.preventDefault();
    setCross(([across, down]) => inside(across + KEY_PIXELS * way[0], down + KEY_PIXELS * way[1]));
  }
  return (
    <button
      type="button"
      class="screen"
      disabled={!info.can.operate}
      aria-label={`${info.label}: ${state.value ?? "dark"}`}
      {...{ onClick, onKeyDown }}
    >
      <canvas ref={canvas} width={width} height={height} />
      <i style={{ left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` }} />
    </button>
  );
}

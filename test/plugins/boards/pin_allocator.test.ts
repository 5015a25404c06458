import { expect, test } from "bun:test";
import { contact, quadrature, SIGNALS } from "cockpit/lib/parts";
import { MODELS, PinAllocator } from "cockpit/lib/pins";

function allocate(model, parts) {
  const [taken, refused] = [[], []];
  const claims = {
    take: (resource) => taken.push(resource),
    refuse: (_, reason) => refused.push(reason()),
    warn() {},
    isFree: (resource) => !taken.includes(resource),
  };
  const placed = new PinAllocator(model).place(parts.map((part) => ({ device: part.type, part, claims })));
  return { placed, taken, refused };
}
const use = (pin) => ({ option: "pin", pin });

test.each(["laser", "toString"])("a part of the unknown type %s is refused", (type) => {
  expect(allocate(MODELS.uno, [{ type, pins: [use(2)] }])).toEqual({
    placed: [],
    taken: [],
    refused: ["an Uno cannot drive this kind of device. Put it on another board"],
  });
});

test("another firmware's limits replace the panel firmware's", () => {
  const knobs = [2, 4].map((pin) => quadrature([use(pin), use(pin + 1)], 4));
  expect(allocate({ ...MODELS.uno, limits: {} }, knobs).refused).toEqual([]);
  expect(allocate({ ...MODELS.uno, limits: { encoders: 1 } }, knobs).refused).toEqual([
    "an Uno has room for 1 encoders, and this makes 2. Put it on another board",
  ]);
});

test("a chip is placed before the parts on it", () => {
  const chain = { type: "74hc165", name: "In", chips: 2, pins: [2, 3, 4].map(use) };
  const { placed, taken } = allocate(MODELS.uno, [contact(use("in.15")), chain]);
  expect(taken).toEqual(["pin 2", "pin 3", "pin 4", "pin In.15"]);
  expect(placed[1].places).toEqual([{ chip: placed[0].chip, number: 15 }]);
});

test("SIGNALS has all that it was released with", () => {
  expect(SIGNALS).toEqual(expect.arrayContaining(["closed", "count", "reading", "sample", "sent"]));
});

import { expect, test } from "bun:test";
import { checkUsbId, parseUsbId } from "../../../plugins/tools/flash/usb_ids.ts";

const check = (product) => () =>
  checkUsbId(
    "/dev/ttyACM0",
    parseUsbId(`DEVTYPE=usb_interface\nDRIVER=cdc_acm\nPRODUCT=${product}/100\nTYPE=239/2/1\n`),
  );

// The kernel writes these with no zeros in front.
test.each([
  ["1b4f/9203", /3\.3 V Pro Micro \(USB id 1b4f:9203\).*8 MHz.*nothing was written/],
  ["1b4f/9204", /3\.3 V Pro Micro.*8 MHz/],
  ["1b4f/9208", /LilyPad USB.*8 MHz/],
  ["239a/c", /Feather 32u4.*8 MHz/],
  ["239a/800d", /3 V ItsyBitsy.*8 MHz/],
  ["2341/3d", /a Due.*No image/],
  ["2341/58", /Nano Every.*No image/],
])("flash refuses the USB id %s, with the reason", (product, reason) => {
  expect(check(product)).toThrow(reason);
});

test.each(["1b4f/9205", "1b4f/9206", "2341/8036", "2341/36", "2341/43", "2341/42", "239a/800e", "1209/1", ""])(
  "flash takes the USB id '%s'",
  (product) => {
    expect(check(product)).not.toThrow();
  },
);

import { type Device, defineDevice, type Scalar, v } from "cockpit";
import { feed, OUTPUT_OPTIONS, type Output, rigFeed } from "cockpit/lib/devices";

type Run = (value: Scalar | undefined) => unknown;

/** Hands a number or a text to a function of the profile's. With none, the value is still in the HTTP API and the live view. */
export const callback = defineDevice({
  name: "callback",
  description: "any number or text, for a profile's own code or the HTTP API",
  boardless: true,
  options: {
    /** Called at each change, with undefined when the value is lost. */
    run: v.optional(
      v.custom<Run>(
        (input) => typeof input === "function",
        "it takes a function, so it can be given only in a profile",
      ),
    ),
    ...OUTPUT_OPTIONS,
  },
  ...rigFeed,

  create(options, context): Device<Output<Scalar>> {
    const { current, shows } = feed<Scalar>(context, options);
    let before: Scalar | undefined;
    context.effect(() => {
      const value = current.value;
      if (value !== before) context.perform(() => options.run?.(value));
      before = value;
    });
    return { handle: { shows }, value: () => current.value, text: () => current.value?.toString() };
  },
});

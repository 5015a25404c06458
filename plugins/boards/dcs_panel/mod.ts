/** Boards that carry a sketch built with the DCS-BIOS Arduino library. @module */
import { type Board, between, defineBoard, EXAMPLE_PORT, OptionError, v, wholeBetween } from "cockpit";
import type { Dcs } from "cockpit/sims/dcs_bios";

export default defineBoard({
  name: "dcs_panel",
  description: "a board with a DCS-BIOS sketch of its own",
  kinds: ["dcs_panel"],
  standalone: true,
  needs: ["serial", "net"],
  options: {
    baud: v.optional(wholeBetween(300, 4_000_000), 250_000),
    /** Bytes a second. Lower it for a sketch whose loop is slow. */
    rate: v.optional(between(100, 25_000), 8000),
  },

  create({ name, port, virtual, options, parts, sim }) {
    for (const { claims } of parts)
      claims.refuse(
        undefined,
        () =>
          `board "${name}" runs its own sketch, which has all its pins. Put this on a board with Cockpit's firmware`,
      );
    if (port === undefined || virtual)
      throw new OptionError(
        "port",
        `a DCS-BIOS sketch stores no name and cannot be emulated. Give its port, ${process.platform === "linux" ? "best as a path in /dev/serial/by-id or by-path" : `such as ${EXAMPLE_PORT}`}`,
      );
    // The simulator link that it belongs to. With another one, it has to start afresh.
    let current = sim;
    return {
      sim,
      handOver(next: Board & { sim: typeof sim }) {
        if (next.sim.ready !== sim.ready) return undefined;
        return () => {
          current = next.sim;
        };
      },
      async connect(session) {
        if (sim.name !== "dcs") {
          session.waiting(`a DCS-BIOS panel works only with DCS, and the simulator is ${sim.name}`);
          return;
        }
        const { bridge } = await import("./bridge.ts");
        const relay: Dcs["relay"] = (...command) => (current.api() as Dcs).relay(...command);
        const dcs = { ...(sim.api() as Dcs), relay };
        await bridge(session, { name, address: port, ...options, dcs, ready: sim.ready });
      },
    };
  },
});

import { expect, test } from "bun:test";
import { RULES, unit } from "../../../plugins/tools/service/files.ts";
import { limitRepeats } from "../../../runtime/cli/repeats.ts";
import { command, rig } from "../../support/cockpit.ts";

test("a dry run shows the user, the unit and the rules, and copies the rig with its profiles", async () => {
  const files = { ...rig('sim.use = "demo"'), "profiles/notes.txt": "" };
  const { code, stdout } = await command(["service", "install", "--dry-run"], files);
  expect(code).toBe(0);
  for (const line of [
    /cp -nL -- \S+cockpit\.toml \/var\/lib\/cockpit-sim\/cockpit\.toml/,
    /cp -nLR -- \S+profiles/,
    /User=cockpit-sim/,
    /ID_MM_DEVICE_IGNORE/,
    /Nothing was\.$/m,
  ])
    expect(stdout).toMatch(line);
  expect((await command(["service", "remove", "--dry-run"])).stdout).not.toContain("/var/lib");
});

test.each([
  [["install"], {}, "init first"],
  [["install", "--profile", "hawk"], {}, "--profile would be lost"],
  [["install"], rig('sim.use = "dmeo"'), 'Did you mean "demo"?'],
  [["instal"], {}, 'Did you mean "install"?'],
])("service %j is refused", async (words, files, reason) => {
  expect(await command(["service", ...words, "--dry-run"], files)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(reason),
  });
});

test("a path stays one word in the unit, and one that cannot is refused", () => {
  const text = unit(
    { bun: "/home/a b/.bun/bin/bun", folder: "/home/a b/100%h/node_modules/cockpit" },
    { gadget: false },
  );
  expect(text).toContain(
    '\nExecStart="/home/a b/.bun/bin/bun" "--no-install" "/home/a b/100%%h/node_modules/cockpit/runtime/main.ts"\n',
  );
  expect(text).toContain('\nBindReadOnlyPaths="/home/a b/.bun/bin" "/home/a b/100%%h/node_modules"\n');
  for (const folder of ["/a\nUser=root", '/a"b', "/$HOME"])
    expect(() => unit({ bun: "/bun", folder }, { gadget: false })).toThrow("Move Cockpit");
});

test("a fault that comes back every second of a day is 13 lines", () => {
  const limit = limitRepeats();
  const lines = Array.from({ length: 86_400 }, () => limit("lost")).filter(Boolean);
  expect([lines.length, lines.at(-1), limit("other")]).toEqual([
    13,
    "lost (10000 times now, and next logged at 100000)",
    "other",
  ]);
});

test("the unit gains no rights and writes only in its own folder, and the rules keep it from keyboards", () => {
  const lines = unit({ bun: "/bun", folder: "/opt/cockpit" }, { gadget: false }).split("\n");
  for (const line of ["NoNewPrivileges=yes", "CapabilityBoundingSet=", "ProtectSystem=strict", "ProtectHome=tmpfs"])
    expect(lines).toContain(line);
  // A boot keyboard has interface protocol 1. udev reads from the top, so it has to be passed over first.
  expect(RULES).toMatch(/bInterfaceProtocol}=="01", GOTO="cockpit_end"\n.*ID_SECURITY_TOKEN}!="1", GROUP=/);
});

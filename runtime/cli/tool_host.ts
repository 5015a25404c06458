import type { Changes, ToolHost } from "../api/tool.ts";
import type { Catalog } from "../config/catalog.ts";
import type { Request } from "../config/request.ts";
import { createAssembly } from "../run/reload/assembly.ts";
import { profiles } from "./list.ts";
import type { Output } from "./output.ts";

export interface Sources extends Pick<ToolHost, "rig" | "flags"> {
  readonly catalog: Catalog;
  readonly output: Output;
  /** Reads the rig afresh. */
  request(changes?: Changes): Request;
}

/** What tools get of the runtime. */
export function createToolHost({ catalog, output, request, rig, flags }: Sources): ToolHost {
  const { print, onLog, terminal } = output;
  const toolHost: ToolHost = {
    ...{ rig, flags, print, onLog, terminal },
    plugins: (role) => catalog.all(role).map(({ name, description }) => ({ name, description })),
    profiles: () => profiles(catalog, output),
    assemble: (changes = {}) => createAssembly(request, { toolHost, changes, sink: changes.sink ?? output.sink }),
  };
  return toolHost;
}

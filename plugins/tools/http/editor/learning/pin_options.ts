// Which of a kind's options name pins, from their schemas.
import type { v } from "cockpit";
import { pin } from "cockpit/lib/parts";

export interface PinOption {
  readonly key: string;
  readonly isList: boolean;
  /** True if the schema lets it be left out, with nothing in its place. */
  readonly optional: boolean;
  readonly usual: unknown;
}

interface Inside {
  readonly wrapped?: Inside;
  readonly item?: Inside;
  readonly pipe?: readonly Inside[];
  readonly default?: unknown;
}

const isPin = (schema: Inside | undefined): boolean =>
  schema !== undefined && (schema === (pin as Inside) || isPin(schema.pipe?.[0]));

export function pinOptions(options: v.ObjectEntries): PinOption[] {
  return Object.entries(options as Record<string, Inside>).flatMap(([key, schema]) => {
    const inner = schema.wrapped ?? schema;
    const optional = schema.wrapped !== undefined && schema.default === undefined;
    return isPin(inner) || isPin(inner.item) ? { key, isList: !isPin(inner), optional, usual: schema.default } : [];
  });
}

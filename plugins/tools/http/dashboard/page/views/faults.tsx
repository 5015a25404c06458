import type { VNode } from "preact";
import type { DeviceInfo, LinkInfo } from "../../messages.ts";
import { inspect } from "../faces/tile.tsx";
import { store } from "../store.ts";
import { clock } from "./trace.tsx";

const disagreeing = (): DeviceInfo[] => store.devices.filter(({ id }) => store.states.get(id)?.differs);

export const faultCount = (): number =>
  store.links.filter(({ connected }) => !connected).length +
  disagreeing().length +
  store.faults.length +
  Number(brokenEdit().length > 0);

/** The mistakes of the last edit, if it is not in use. */
export function brokenEdit(): string[] {
  const said = store.notices.filter(({ scope, level }) => scope === "reload" && level !== "warn");
  const start = said.findLastIndex(({ level, message }) => level === "info" || message.endsWith("save again:"));
  return said.slice(start + 1).map(({ message }) => message);
}

/** A link that is down says its reason in one sentence, and then its cure. */
function Link({ name, kind, connected, detail }: LinkInfo): VNode {
  const [, reason = detail, cure] = connected ? [] : (/^(.*?\.) ([A-Z].*)$/s.exec(detail) ?? []);
  return (
    <li>
      <b class={connected ? "link up" : "link down"}>{name}</b>
      <small>{kind}</small>
      <p>{reason}</p>
      {cure && <p class="cure">{cure}</p>}
    </li>
  );
}

export function Faults(): VNode {
  const differing = disagreeing();
  const warnings = store.notices.filter(({ level }) => level !== "info").toReversed();
  return (
    <>
      <section class="card">
        <h2>Links</h2>
        <ul>
          {store.links.map((link) => (
            <Link key={link.kind + link.name} {...link} />
          ))}
        </ul>
      </section>
      <section class="card">
        <h2>Faults</h2>
        {store.faults.length === 0 && <p class="quiet">None.</p>}
        <ul>
          {store.faults.map(({ scope, message, devices }) => (
            <li key={scope + message}>
              {devices.length === 0 && <b>{scope}</b>}
              {devices.map((id) => (
                <button key={id} type="button" class="name" onClick={() => inspect(id)}>
                  {id}
                </button>
              ))}
              <p>{message}</p>
            </li>
          ))}
        </ul>
      </section>
      <section class="card">
        <h2>Controls that disagree with the simulator</h2>
        {differing.length === 0 && <p class="quiet">None.</p>}
        <ul>
          {differing.map(({ id, label }) => (
            <li key={id}>
              <button type="button" class="name" onClick={() => inspect(id)}>
                {label}
              </button>
              <small>{id}</small>
              <p>It stands at “{store.states.get(id)?.text}”, and the simulator has it otherwise.</p>
              <p class="cure">
                Move it to match. If it is always the wrong way round, tick “Works the other way round” in its form
                (invert = true).
              </p>
            </li>
          ))}
        </ul>
      </section>
      <section class="card">
        <h2>The log’s warnings, newest first</h2>
        {warnings.length === 0 && <p class="quiet">None.</p>}
        <ul>
          {warnings.map(({ at, scope, message }) => (
            <li key={`${at} ${message}`}>
              <b>{scope}</b>
              <small>{clock(at).slice(0, 8)}</small>
              <p>{message}</p>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}

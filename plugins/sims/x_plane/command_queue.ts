import type { Command, SimSession } from "cockpit";
import { splitName } from "./names.ts";
import { EXACT_INTEGERS, holdsIntegers } from "./numbers.ts";
import type { WebApi } from "./web_api.ts";
import { NEEDS_WEB_API, type Result, type WebConnection } from "./web_connection.ts";
import type { Writer } from "./writer.ts";

/** UDP has no answers. X-Plane has read a datagram by the second frame that we hear of: the first may have crossed it. */
const FRAMES_TO_READ = 2;
/** In the frames that we hear of, ten a second: how long a command waits for the Web API. */
const MOST_FRAMES = 10;

export const isText = ({ name }: Command): boolean => name.includes(", text ");

/** True if a 32-bit float does not keep the number as it is written. */
const losesDigits = (value: number): boolean =>
  Math.fround(value) !== value && (Math.abs(value) > EXACT_INTEGERS || Number(value.toPrecision(7)) !== value);

interface Waiting {
  command: Command;
  readonly since: number;
  /** For the start or the end of a hold, which belongs to one socket. */
  readonly hold?: { readonly connection: WebConnection; readonly id: number; readonly active: boolean };
}

/**
 * Sends each command over UDP, or through the Web API if it needs that. Nothing orders the two, so a command that changes
 * from one to the other waits until X-Plane has taken those before it. A lever waits only for itself.
 */
export class CommandQueue {
  readonly #session: Pick<SimSession<unknown>, "refused">;
  readonly #writer: Writer;
  readonly #web: WebApi;
  readonly #waiting: Waiting[] = [];
  readonly #unanswered = new Set<Waiting>();
  /** The last command of each name, in this flight. */
  readonly #newest = new Map<string, Command>();
  #frame = 0;
  /** The frame by which X-Plane will have read all that went over UDP, levers apart. */
  #readBy = 0;
  /** The same for each name, levers too. */
  readonly #nameReadBy = new Map<string, number>();

  constructor(session: Pick<SimSession<unknown>, "refused">, writer: Writer, web: WebApi) {
    this.#session = session;
    this.#writer = writer;
    this.#web = web;
  }

  add(command: Command): void {
    this.#newest.set(command.name, command);
    const next = { command, since: this.#frame };
    const last = this.#waiting.at(-1);
    if (command.continuous && last?.command.continuous && last.command.name === command.name) last.command = command;
    else if (command.continuous && this.#mayOvertake(next)) this.#sendUdp(command);
    else this.#waiting.push(next);
    this.#advance();
  }

  /** Gives the function that lets go, or undefined if the command cannot be held. */
  hold(name: string): (() => void) | undefined {
    const [connection, id] = [this.#web.connection, this.#web.entry("command", name)?.id];
    if (connection === undefined || id === undefined) return undefined;
    const set = (active: boolean): void => {
      this.#waiting.push({ command: { name }, since: this.#frame, hold: { connection, id, active } });
      this.#advance();
    };
    set(true);
    return () => set(false);
  }

  /** Call it each time that the flight's time arrives. */
  onFrame(): void {
    this.#frame++;
    this.#advance();
  }

  /** What still waits was meant for a flight that has ended, but what is held must be let go. */
  drop(): void {
    this.#newest.clear();
    for (const waiting of this.#waiting.splice(0)) if (waiting.hold?.active === false) this.#sendWeb(waiting);
  }

  /** Undefined while the dataref's type, which decides it, is being looked up. */
  #way({ command, hold, since }: Waiting): "udp" | "web" | undefined {
    if (hold) return hold.connection === this.#web.connection || !hold.active ? "web" : "udp";
    if (command.value === undefined || command.name.startsWith("DATA[")) return "udp";
    const entry = this.#web.entry("dataref", splitName(command.name).dataref);
    const isLarge = Math.abs(Number(command.value)) > EXACT_INTEGERS;
    if (entry)
      return isText(command) || entry.value_type === "double" || (isLarge && holdsIntegers(entry)) ? "web" : "udp";
    const mayNeedWeb = isText(command) || ((isLarge || !command.continuous) && losesDigits(Number(command.value)));
    return mayNeedWeb && this.#web.isPreparing && this.#frame - since < MOST_FRAMES ? undefined : "udp";
  }

  #mayOvertake(next: Waiting): boolean {
    const isOtherName = ({ command }: Waiting): boolean => command.name !== next.command.name;
    return (
      this.#way(next) === "udp" &&
      this.#waiting.every((other) => isOtherName(other) && this.#way(other) !== "udp") &&
      [...this.#unanswered].every(isOtherName)
    );
  }

  #advance(): void {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      const way = this.#way(next);
      if (way === undefined) return;
      if (way === "udp" && this.#unanswered.size > 0 && this.#frame - next.since < MOST_FRAMES) return;
      if (way === "web" && this.#frame < Math.max(this.#readBy, this.#nameReadBy.get(next.command.name) ?? 0)) return;
      this.#waiting.shift();
      if (way === "web") this.#sendWeb(next);
      else this.#sendUdp(next.command);
    }
  }

  #sendUdp(command: Command): void {
    if (isText(command)) {
      // With the Web API there, the name is wrong, and its look-up says so.
      if (!this.#web.connection || this.#web.isPreparing)
        this.#session.refused(command.name, `"${command.name}" was not set. Setting a text ${NEEDS_WEB_API}`);
      return;
    }
    if (!command.continuous) this.#readBy = this.#frame + FRAMES_TO_READ;
    this.#nameReadBy.set(command.name, this.#frame + FRAMES_TO_READ);
    this.#writer.write(command);
  }

  #request({ command, hold }: Waiting): Promise<Result> | undefined {
    if (hold)
      return hold.connection.request("command_set_is_active", { commands: [{ id: hold.id, is_active: hold.active }] });
    const { dataref, index } = splitName(command.name);
    const entry = this.#web.entry("dataref", dataref);
    if (entry === undefined) return undefined;
    const number = holdsIntegers(entry) ? Math.round(Number(command.value)) : Number(command.value);
    const value = isText(command) ? bytesOf(command).toString("base64") : number;
    // As over UDP, an array's bare name means its first element.
    const element = entry.value_type?.endsWith("_array") ? (index ?? 0) : undefined;
    return this.#web.connection?.request("dataref_set_values", { datarefs: [{ id: entry.id, value, index: element }] });
  }

  /** One that gets no answer may have been carried out. So it is sent again only if it is where a control still stands. */
  #sendWeb(waiting: Waiting): void {
    const { command } = waiting;
    const { name } = command;
    this.#unanswered.add(waiting);
    void Promise.resolve(this.#request(waiting)).then((result) => {
      if (result?.success === false) this.#session.refused(name, `X-Plane did not take "${name}": ${result.reason}`);
      this.#unanswered.delete(waiting);
      if (result === undefined && command.continuous && this.#newest.get(name) === command) this.add(command);
      this.#advance();
    });
  }
}

/** A zero ends the text, where there is room for one, so that the end of a longer one does not show behind it. */
function bytesOf({ name, value }: Command): Buffer {
  return Buffer.from(`${value}\0`).subarray(0, Number(name.split(" ").at(-1)));
}

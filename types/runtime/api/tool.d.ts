import type { ParsedRig } from "../rig/read.js";
import type { Session } from "./link.js";
import type { Log, LogSink } from "./log.js";
import type { Options, Output } from "./options.js";
import { type Declaration, type Exported, type PluginsByRole } from "./plugin.js";
import type { SimSession } from "./sim.js";
import type { CockpitView } from "./view.js";
/** The terminal that shows the log. */
export interface Terminal {
    readonly columns: number;
    readonly rows: number;
    readonly colour: boolean;
    /** Keeps these lines below the log, in place of the last ones. Each must fit the width. */
    footer(lines: readonly string[]): void;
}
/** How a tool wants a cockpit to differ from the one that the flags and the rig ask for. */
export interface Changes {
    /** Another rig file, or null for none. */
    readonly rig?: string | null;
    readonly profile?: string | undefined;
    /** As `--sim` takes it. */
    readonly sim?: string | undefined;
    /** The aircraft that it is for, whatever the profile and the rig say. */
    readonly aircraft?: readonly string[];
    /** Only the simulator, and in any aircraft unless that is given. */
    readonly bare?: boolean;
    /** Takes its log, in place of the terminal. */
    readonly sink?: LogSink;
    /** Is called in place of the simulator plugin's `connect`, which it gets as `own`. */
    connect?(session: SimSession<unknown>, own: (session: SimSession<unknown>) => Promise<void>): Promise<void>;
}
/** A cockpit that is put together, and has opened nothing yet. Once it runs, it follows reloads. */
export interface Assembly extends CockpitView {
    /** Runs it, once, until the signal aborts. With `only`, just the simulator or the boards run, and no tools. */
    run(signal: AbortSignal, only?: "sim" | "boards"): Promise<void>;
    /** @deprecated Use `run`. */
    fly(signal: AbortSignal, only?: "sim" | "boards"): Promise<void>;
    /** Ends one that is not going to run. */
    discard(): void;
}
/** What every tool can ask of the runtime. */
export interface ToolHost {
    /** The rig file's path, whether or not it exists. */
    readonly rig: string;
    /** What the command line says, if anything. */
    readonly flags: {
        readonly profile?: string;
        readonly sim?: string;
        readonly board?: readonly string[];
        readonly allowInput?: boolean;
    };
    /** The built-in ones and the user's own. */
    plugins<R extends "sim" | "device" | "board">(role: R): readonly PluginsByRole[R][];
    profiles(): Promise<{
        name: string;
        description: string;
        sims: readonly string[];
    }[]>;
    /** Throws a `UsageError` that lists every mistake. */
    assemble(changes?: Changes): Promise<Assembly>;
    /** Gives `work` a session, as a command has, and closes its ports afterwards. It opens only what `needs` covers. */
    withSession<T>(options: Pick<Declaration<Options>, "name" | "needs"> & {
        readonly signal: AbortSignal;
    }, work: (session: Session) => Promise<T>): Promise<T>;
    /** Writes a line to standard output. */
    print(text: string): void;
    /** Also gives the log, debug lines included, to a listener. */
    onLog(listener: LogSink, until: AbortSignal): void;
    /** Undefined when the log goes to a file, a pipe or the journal. */
    readonly terminal: Terminal | undefined;
}
export interface RigTrial {
    /** Sees the cockpit before it is accepted, and may throw. */
    inspect?(next: CockpitView): void | Promise<void>;
    /** Nothing else runs between this and the change. Without it, the rig is only tried, and nothing is logged. */
    accept?(): boolean;
}
export interface ToolContext<O extends Options> extends ToolHost {
    /** It follows reloads, and an effect that reads it runs again after each. */
    readonly cockpit: CockpitView;
    /** From the rig's table of the tool's name, and from its flags. */
    readonly options: Output<O>;
    readonly log: Log;
    /** Aborts when the cockpit stops, or a reload ends the tool. */
    readonly signal: AbortSignal;
    /** Assembles the cockpit afresh and goes over to it. If that throws, nothing has changed; if not, the changes last. */
    reload(changes?: Pick<Changes, "profile" | "sim" | "aircraft">): Promise<void>;
    /** The rig that the running cockpit was made from, if it has one. */
    runningRig(): ParsedRig | undefined;
    /**
     * Assembles the cockpit from a rig that need not be saved, or from none. Throws a `UsageError` that lists every mistake.
     * It goes over to that cockpit if `accept` gives true, and later reloads read the file.
     */
    tryRig(rig: ParsedRig | undefined, trial: RigTrial): Promise<void>;
}
interface Flag {
    /** Such as `--http <address>`. */
    readonly usage: string;
    readonly description: string;
}
/** A word after `cockpit` on the command line. */
export interface ToolCommand {
    /** Such as `name <port> [name]`. */
    readonly usage: string;
    readonly description: string;
    readonly examples: readonly string[];
    /** Its own flags, by the keys under which `run` gets them. */
    readonly flags?: Readonly<Record<string, Flag>>;
    /** False if it is to run, with the ports' usual options, when the rig is missing or wrong. */
    readonly needsRig?: boolean;
    /** True if it opens and changes nothing, so that Ctrl-C may end it at any moment. */
    readonly readOnly?: boolean;
    /** What it returns is printed. The session ends with it, and is not tried again. */
    run(words: readonly (string | undefined)[], session: CommandSession): Promise<string | undefined>;
}
export interface CommandSession extends Session, ToolHost {
    /** The command's own flags. */
    readonly options: Readonly<Record<string, string | boolean | undefined>>;
}
export interface ToolPlugin<O extends Options = Options> extends Declaration<O> {
    /** Flags that set its options, by option. */
    readonly flags?: Readonly<Record<string, Flag>>;
    readonly commands?: readonly ToolCommand[];
    /** True if `start` reads the cockpit afresh each time. Any other tool is started again at each reload. */
    readonly followsReloads?: boolean;
    /** Runs beside every cockpit. If it throws, the cockpit goes on without it. */
    start?(context: ToolContext<O>): void | Promise<void>;
}
/** Declares a tool: commands, something that runs beside the cockpit, or both. */
export declare function defineTool<O extends Options>(plugin: ToolPlugin<O>): Exported;
export {};

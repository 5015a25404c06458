import { messageOf } from "../api/errors.ts";
import { decode, toText } from "./encoding.ts";
import { type ParsedRig, parseRigText } from "./read.ts";
import { prepareReplacement, type Replacement, readBytes } from "./save.ts";
import { RigDocument } from "./tables/document.ts";
import { plainText } from "./text_file.ts";

/** One state of a rig file, saved or not. */
export class RigFile {
  readonly path: string;
  /** Null if there is no file. */
  readonly bytes: Uint8Array | null;
  #parsed: ParsedRig | undefined;

  constructor(path: string, bytes: Uint8Array | null) {
    this.path = path;
    this.bytes = bytes;
  }

  static read(path: string): RigFile {
    return new RigFile(path, readBytes(path));
  }

  hasBytes(bytes: Uint8Array | null): boolean {
    return this.bytes && bytes ? Buffer.compare(this.bytes, bytes) === 0 : this.bytes === bytes;
  }

  isSameAs(rig: ParsedRig | undefined): boolean {
    return this.bytes ? plainText(toText(this.bytes)) === rig?.text : rig === undefined;
  }

  /** Undefined if there is no file. Throws a `UsageError` for typos. A `known` rig with the same text is given as it is. */
  parse(known?: ParsedRig): ParsedRig | undefined {
    if (this.bytes) this.#parsed ??= this.isSameAs(known) ? known : parseRigText(this.path, toText(this.bytes));
    return this.#parsed;
  }

  /** The state after some edits, in the same encoding. It must have no typos. */
  edited(edit: (document: RigDocument) => void): RigFile {
    const named = <T>(work: () => T): T => {
      try {
        return work();
      } catch (error) {
        throw new Error(`${this.path}: ${messageOf(error)}`);
      }
    };
    const { text, encode } = named(() => decode(this.bytes ?? new Uint8Array()));
    const document = new RigDocument(text);
    edit(document);
    return new RigFile(
      this.path,
      named(() => encode(document.text)),
    );
  }

  /** Gets ready to put another state on the disk, in place of this one. */
  prepare(next: RigFile): Promise<Replacement> {
    return prepareReplacement(this.path, this.bytes, next.bytes);
  }
}

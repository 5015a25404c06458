/** What differs between Linux and macOS about a serial device. */
export interface Terminal {
  /** For messages: a port's path, the command that lists ports, and the cure for a port that this user may not open. */
  readonly advice: { readonly example: string; readonly list: string; readonly permission: string };
  isPty(device: string): boolean;
  /** Names another process that has the device open. */
  findHolder?(device: string): Promise<string | undefined>;
  /** Takes the advisory lock. False if another program has the device. */
  lock(fd: number): boolean;
  unlock(fd: number): void;
  /** While set, the kernel refuses to open the device for others. */
  setExclusive(fd: number, exclusive: boolean): void;
  /** Sets raw 8N1 at any baud. False if the device cannot do it. */
  setRaw(fd: number, baud: number, pty: boolean): boolean;
  setDtr(fd: number, raised: boolean): boolean;
  discardInput(fd: number): void;
}

import type { BackEnd } from "../back_end.ts";
import { claimDevice } from "../unix/claim.ts";
import { searchPorts } from "../unix/search.ts";
import type { Terminal } from "../unix/terminal.ts";
import { findHolder } from "./holder.ts";
import { describeUsb } from "./sysfs.ts";
import * as termios from "./termios.ts";

const terminal: Terminal = {
  ...termios,
  advice: {
    example: "/dev/ttyACM0",
    list: "ls /dev/serial/by-id",
    permission: "Run sudo usermod -aG dialout $USER, then log in again",
  },
  isPty: (device) => device.startsWith("/dev/pts/"),
  findHolder,
  setRaw(fd, baud, pty) {
    termios.setLowLatency(fd);
    return termios.setRaw(fd, baud) || (pty && termios.setRawWithoutSpeed(fd));
  },
};

export const backEnd: BackEnd = {
  open: (address) => claimDevice(address, terminal),
  search: async (patterns, excluded) =>
    searchPorts(patterns, excluded).map((port) => ({ ...port, ...describeUsb(port.address) })),
  describe: async (address) => describeUsb(address),
};

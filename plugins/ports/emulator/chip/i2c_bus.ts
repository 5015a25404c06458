import { AVRTWI, type CPU, twiConfig } from "avr8js";

/** A chip on the I2C bus. */
export interface I2cDevice {
  /** True while it holds the data line low, so that no transfer can start. */
  readonly holdsBus?: boolean;
  /** It has been addressed. */
  begin(): void;
  write(byte: number): void;
  read(): number;
}

/** Connects the chip's I2C master to the chips at these addresses, at the speed that the firmware has set. */
export function addI2cBus(cpu: CPU, vector: number, chips: ReadonlyMap<number, I2cDevice>): void {
  const twi = new AVRTWI(cpu, { ...twiConfig, twiInterrupt: vector }, 1);
  let resets = 0;
  const afterBits = (bits: number, done: () => void): void => {
    const started = resets;
    cpu.addClockEvent(() => started === resets && done(), Math.round(bits / twi.sclFrequency));
  };
  // Switching the unit off ends whatever it was doing, which avr8js leaves out.
  const control = cpu.writeHooks[twiConfig.TWCR];
  cpu.writeHooks[twiConfig.TWCR] = (value, ...rest) => {
    if (value === 0) {
      resets++;
      twi.completeStop();
    }
    return control?.(value, ...rest);
  };
  let address = 0;
  twi.eventHandler = {
    start: () => afterBits(1, () => [...chips.values()].some((chip) => chip.holdsBus) || twi.completeStart()),
    stop: () => afterBits(1, () => twi.completeStop()),
    connectToSlave(wanted) {
      address = wanted;
      afterBits(9, () => {
        chips.get(address)?.begin();
        twi.completeConnect(chips.has(address));
      });
    },
    writeByte: (byte) =>
      afterBits(9, () => {
        chips.get(address)?.write(byte);
        twi.completeWrite(chips.has(address));
      }),
    readByte() {
      const byte = chips.get(address)?.read() ?? 0xff;
      afterBits(9, () => twi.completeRead(byte));
    },
  };
}

// Windows' error numbers, as winerror.h has them.

/** FILE_NOT_FOUND, PATH_NOT_FOUND, DEV_NOT_EXIST, NO_SUCH_DEVICE and DEVICE_NOT_CONNECTED. */
const ABSENT = [2, 3, 55, 433, 1167];
/** ACCESS_DENIED, SHARING_VIOLATION and BUSY. A COM port has no permissions to lack, so the first means busy too. */
const BUSY = [5, 32, 170];

/** Why a port cannot be opened or set up, and the cure. */
export function explain(name: string, error: number, bluetooth = false): Error {
  if (ABSENT.includes(error))
    return new Error(`${name} is not there. Plug the board in, or look for its port under Ports in Device Manager`);
  if (BUSY.includes(error))
    return new Error(
      `${name} is busy: another program has it open. Close that program, such as a serial monitor, MobiFlight or another Cockpit`,
    );
  const cure = bluetooth
    ? "It is a Bluetooth port: switch its device on, and bring it within range"
    : "Plug the board in again. If that does not help, try another version of its driver";
  return new Error(`${name} does not respond (Windows error ${error}). ${cure}`);
}

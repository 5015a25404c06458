/** MSFS's main menu may be a flight of this name, in which the simulation runs. */
const MENU_FLIGHT = /mainmenu\.flt$/i;
/** Values of `CAMERA STATE`: the cockpit and the outside views. */
const FLYING_CAMERAS = [2, 3, 4, 5, 6];
/**
 * Loading, the menus and the opening scene, in MSFS 2020 and 2024. The rest, such as the pause menu and a walk around
 * the aircraft, neither begin a flight nor end one.
 */
const ENDING_CAMERAS = [11, 12, 13, 14, 15, 16, 30, 32, 36];

/**
 * Works out whether the user is in a flight. MSFS runs its simulation in menus and loading screens too, so there only
 * the camera tells. FSX and Prepar3D have no such variable, and stop their simulation instead.
 */
export class Flight {
  readonly #onChange: (flying: boolean) => void;
  #flying: boolean | undefined;
  #running = true;
  #inMenu = false;
  /** Undefined until the simulator has said. */
  hasCamera: boolean | undefined;
  #camera: number | undefined;

  constructor(onChange: (flying: boolean) => void) {
    this.#onChange = onChange;
  }

  setRunning(running: boolean): void {
    this.#running = running;
    this.#decide();
  }

  setFile(path: string): void {
    this.#inMenu = MENU_FLIGHT.test(path);
  }

  /** A new flight or aircraft has switches of its own, which have to be synced afresh. Ask for the camera after this. */
  loaded(): void {
    this.#camera = undefined;
    if (this.#flying) this.#set(false);
    this.#decide();
  }

  setCamera(camera: number): void {
    // No view is numbered 0.
    if (camera !== 0) this.hasCamera = true;
    this.#camera = camera;
    this.#decide();
  }

  lacksCamera(): void {
    this.hasCamera ??= false;
    this.#decide();
  }

  #decide(): void {
    if (this.hasCamera === undefined) return;
    const camera = this.#camera ?? 0;
    if (this.#inMenu) this.#set(false);
    else if (!this.hasCamera) this.#set(this.#running);
    else if (this.#flying) this.#set(!ENDING_CAMERAS.includes(camera));
    else this.#set(this.#running && FLYING_CAMERAS.includes(camera));
  }

  #set(flying: boolean): void {
    if (flying === this.#flying) return;
    this.#flying = flying;
    this.#onChange(flying);
  }
}

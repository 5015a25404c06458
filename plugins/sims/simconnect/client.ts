import type { SimSession } from "cockpit";
import { SimConnectDataType, SimConnectPeriod } from "node-simconnect";
import { openConnection } from "./connection.ts";
import { requestChanges, USER_AIRCRAFT } from "./exchange.ts";
import { offerNames } from "./finding.ts";
import { Flight } from "./flight.ts";
import { EDITION } from "./names/plain.ts";
import { Router } from "./router.ts";
import { Tracker } from "./tracker.ts";
import type { Address } from "./ways.ts";

const [SIM_RUNNING, FLIGHT_LOADED, AIRCRAFT_LOADED, HEARTBEAT, WHICH_FLIGHT] = [1, 2, 3, 4, 5];
const [CAMERA, CAMERA_NOW, FIRST_FREE_ID] = [6, 7, 8];
/** What MSFS 2020 and 2024 call themselves. */
const MSFS = /^(KittyHawk|SunRise)/;
const OLDER = /Flight Simulator X|Prepar3D|\bESP\b/;
const BEAT_MS = 1000;
const MOST_SILENT_BEATS = 10;

/** Runs one connection to the simulator. */
export async function connect(session: SimSession<Address>): Promise<void> {
  let silentBeats = 0;
  const { connection, simulator, isMsfs } = await openConnection(session, () => {
    silentBeats = 0;
  });
  const tracker = new Tracker(session, FIRST_FREE_ID);
  const router = new Router({ connection, session, tracker, isMsfs });
  const edition = OLDER.test(simulator) ? "FSX" : "MSFS";
  let setEdition: ((edition: string) => void) | undefined;
  const waiting = (): void => session.waiting(`${simulator} is in a menu or loading a flight`);
  const flight = new Flight((flying) => {
    if (!flying) {
      router.endFlight();
      return waiting();
    }
    // Before `ready`, since sync may give commands at once.
    router.beginFlight();
    session.ready(simulator);
    setEdition?.(edition);
  });
  /** In a menu or a loading screen frames may stop, and then no changes are reported. */
  function askForCamera(): void {
    if (flight.hasCamera) connection.requestDataOnSimObject(CAMERA_NOW, CAMERA, USER_AIRCRAFT, SimConnectPeriod.ONCE);
  }

  connection.on("event", ({ clientEventId, data }) => {
    if (clientEventId === SIM_RUNNING) flight.setRunning(data !== 0);
  });
  connection.on("eventFilename", ({ clientEventId, fileName }) => {
    if (clientEventId === FLIGHT_LOADED) flight.setFile(fileName);
    flight.loaded();
    askForCamera();
  });
  connection.on("systemState", ({ requestID, dataString }) => {
    if (requestID === WHICH_FLIGHT) flight.setFile(dataString);
    if (requestID !== HEARTBEAT || flight.hasCamera !== undefined) return;
    // After a second, the simulator has neither sent the camera's state nor refused it.
    if (MSFS.test(simulator)) waiting();
    else flight.lacksCamera();
  });
  connection.on("simObjectData", (packet) => {
    if (packet.defineID !== CAMERA) router.exchange.receive(packet);
    else if (packet.data.remaining() >= 8) flight.setCamera(packet.data.readFloat64());
  });
  connection.on("exception", (exception) => {
    if (cameraPackets.includes(exception.sendId)) flight.lacksCamera();
    else tracker.report(exception);
  });

  connection.requestSystemState(WHICH_FLIGHT, "FlightLoaded");
  connection.subscribeToSystemEvent(SIM_RUNNING, "Sim");
  connection.subscribeToSystemEvent(FLIGHT_LOADED, "FlightLoaded");
  connection.subscribeToSystemEvent(AIRCRAFT_LOADED, "AircraftLoaded");
  session.onValue((name, set) => {
    if (name !== EDITION) return router.subscribe(name, set);
    setEdition = set;
    set(edition);
  });
  router.prepare(session.commands);
  session.onCommand((command) => router.send(command));
  session.onHold((command) => router.hold(command));
  offerNames(session, router);
  // Asked for last, so that its answer shows that all the other values have come.
  const cameraPackets = [
    connection.addToDataDefinition(CAMERA, "CAMERA STATE", "enum", SimConnectDataType.FLOAT64),
    requestChanges(connection, CAMERA),
  ];
  session.every(BEAT_MS, () => {
    if (++silentBeats > MOST_SILENT_BEATS)
      return session.lose(`${simulator} has stopped answering. It may be loading, or the network may be down`);
    connection.requestSystemState(HEARTBEAT, "Sim");
    askForCamera();
    // A reload, or an override that has come into force, may have added some.
    router.prepare(session.commands);
    router.beat();
  });
}

// Cockpit's panel firmware for the Uno, Nano, Mega 2560, Leonardo and Pro Micro: Firmata, plus all
// that has a deadline in microseconds. Upload it as it is: the host sends the wiring.
// docs/developer/firmware.md describes the protocol.

#include "analog.h"
#include "commands.h"
#include "hang_guard.h"
#include "line.h"
#include "name.h"
#include "parts.h"
#include "pins.h"
#include "replies.h"
#include "tick.h"
#include "watchdog.h"
#include "work.h"

void setup() {
  hang_guard::begin();
  pins::begin();
  analog::reset();
  name::load();
  line::begin();
  tick::begin();
  replies::owe(replies::VERSION | replies::FIRMWARE);
}

// Every call in here does one small piece of work, so that a switch never waits long to be reported.
void loop() {
  commands::poll();
  parts::pollSwitches();
  if (tick::takeBeat()) {
    parts::beat();
    name::beat();
    watchdog::beat();
    hang_guard::beat();
  }
  parts::poll();
  if (!replies::inMidMessage()) parts::report();
  replies::poll();
  line::poll();
  work::sleepUntilWoken();
}

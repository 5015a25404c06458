// Runs an image in simavr: `harness MCU IMAGE [BOOTLOADER ADDRESS]`. It reads a script from standard input, with
// numbers in hex:
//
//   run CYCLES            lets time pass
//   send BYTE             to the serial port
//   hold PORT BIT LEVEL   holds an input against its pull-up
//   peek ADDRESS          prints a register
//   hang                  makes the processor run `cli` and an endless loop
//   stray                 pulses the LCD's enable line
//
// Each event is a line: "@", the cycle in decimal, the kind, and values in hex. Other lines are simavr's own.
#include <avr_ioport.h>
#include <avr_uart.h>
#include <inttypes.h>
#include <sim_avr.h>
#include <sim_hex.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "backpack.h"

enum { MCUSR = 0x54, EXTRF = 0x02 };

static avr_t* avr;
static avr_irq_t* uart;
static avr_cycle_count_t next_step = 1;
static uint32_t image_end;
static bool must_hang, was_reset;

static void fail(const char* problem, const char* subject) {
  fprintf(stderr, "%s %s\n", problem, subject);
  exit(1);
}

static unsigned read_number(void) {
  unsigned number;
  if (scanf("%x", &number) != 1) fail("The script lacks", "a number");
  return number;
}

static void print_event(const char* kind, unsigned value) { printf("@ %" PRIu64 " %s %x\n", avr->cycle, kind, value); }

static void hold(void) {
  static avr_ioport_external_t ports[128];
  const unsigned name = read_number() & 127, bit = read_number() & 7, level = read_number() & 1;
  avr_ioport_external_t* port = &ports[name];
  port->mask |= 1 << bit;
  port->value = (port->value & ~(1 << bit)) | level << bit;
  avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(name), port);
  avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(name), bit), level);
}

// As one of simavr's timers, the script keeps exact time even while the processor sleeps.
static avr_cycle_count_t step(avr_t*, avr_cycle_count_t, void*) {
  char word[8];
  while (scanf("%7s", word) == 1) {
    if (!strcmp(word, "run")) return next_step += read_number();
    if (!strcmp(word, "send")) avr_raise_irq(uart + UART_IRQ_INPUT, read_number());
    else if (!strcmp(word, "hold")) hold();
    else if (!strcmp(word, "peek")) print_event("peek", avr->data[read_number() % avr->ramend]);
    else if (!strcmp(word, "hang")) must_hang = true;
    else if (!strcmp(word, "stray")) backpack_stray_pulse();
    else fail("The script has an unknown word:", word);
  }
  exit(0);
}

// Returns the size. Only the first run of bytes is code: Optiboot's second is its version number.
static uint32_t load(const char* file, uint32_t address) {
  ihex_chunk_p chunks;
  if (read_ihex_chunks(file, &chunks) <= 0) fail("Cannot read", file);
  avr_loadcode(avr, chunks[0].data, chunks[0].size, address);
  return chunks[0].size;
}

// The loop goes right after the image. Higher up it would be in the way of the Mega's bootloader, which after a
// watchdog reset jumps to the middle of flash, and runs through the erased words to its own start.
static void hang(void) {
  uint8_t code[] = {0xF8, 0x94, 0xFF, 0xCF};
  avr_loadcode(avr, code, sizeof code, image_end);
  avr->pc = image_end;
  avr->state = cpu_Running;
  must_hang = false;
}

// A reset cancels every timer. Unless its flags are cleared, the UART slows a polling program to real time.
static void resume(void) {
  uint32_t flags = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
  avr_cycle_timer_register(avr, next_step > avr->cycle ? next_step - avr->cycle : 0, step, NULL);
  was_reset = false;
}

static void on_reset(avr_t*) {
  print_event("reset", 0);
  was_reset = true;
}

static void on_byte(avr_irq_t*, uint32_t value, void*) { print_event("byte", value); }

static void skip_sleep(avr_t*, avr_cycle_count_t) {}

int main(int count, char** arguments) {
  if (count != 3 && count != 5) fail("Usage:", "harness MCU IMAGE [BOOTLOADER ADDRESS]");
  avr = avr_make_mcu_by_name(arguments[1]);
  if (!avr) fail("simavr has no", arguments[1]);
  avr_init(avr);
  avr->frequency = 16000000;
  avr->log = LOG_ERROR;
  avr->sleep = skip_sleep;
  avr->reset = on_reset;
  avr->codeend = avr->flashend;
  image_end = load(arguments[2], 0);
  if (count == 5) {
    avr->pc = avr->reset_pc = atoi(arguments[4]);
    load(arguments[3], avr->reset_pc);
  }
  // As when the host opens the port.
  avr->data[MCUSR] = EXTRF;
  uart = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), 0);
  avr_irq_register_notify(uart + UART_IRQ_OUTPUT, on_byte, NULL);
  backpack_attach(avr);
  resume();
  while (avr->state != cpu_Done && avr->state != cpu_Crashed) {
    avr_run(avr);
    if (was_reset) resume();
    if (must_hang) hang();
  }
  fail("The processor has", "stopped");
}

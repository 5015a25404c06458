#include "backpack.h"

#include <avr_twi.h>
#include <inttypes.h>
#include <parts/hd44780.h>
#include <stdio.h>
#include <string.h>

enum { ADDRESS = 0x27, COLUMNS = 16, SECOND_ROW = 0x40, TWBR = 0xB8 };

static avr_t* avr;
static hd44780_t lcd;
static avr_irq_t* bus;

static avr_cycle_count_t print_screen(avr_t*, avr_cycle_count_t, void*) {
  printf("@ %" PRIu64 " screen %x %x", avr->cycle, hd44780_get_flag(&lcd, HD44780_FLAG_D),
         hd44780_get_flag(&lcd, HD44780_FLAG_N));
  for (int cell = 0; cell < 2 * COLUMNS; cell++) printf(" %x", lcd.vram[cell / COLUMNS * SECOND_ROW + cell % COLUMNS]);
  printf("\n");
  return 0;
}

// The model takes the data lines one cycle after enable rises.
static void set_enable(int level) {
  avr_raise_irq(lcd.irq + IRQ_HD44780_E, level);
  if (level) avr_cycle_timer_register(avr, 2, print_screen, NULL);
}

// simavr gives every byte 9 microseconds. This puts off its end to nine clocks at the rate that the firmware chose.
static avr_cycle_count_t slow_bus(avr_t*, avr_cycle_count_t, void*) {
  avr_io_t* twi = avr->io_port;
  while (strcmp(twi->kind, "twi") != 0) twi = twi->next;
  avr_cycle_timer_slot_p slot = avr->cycle_timers.timer;
  while (slot && slot->param != twi) slot = slot->next;
  if (slot) avr_cycle_timer_register(avr, 9 * (16 + 2 * avr->data[TWBR]), slot->timer, twi);
  return 0;
}

static void on_bus(avr_irq_t*, uint32_t value, void*) {
  const avr_twi_msg_t message = ((avr_twi_msg_irq_t){.u.v = value}).u.twi;
  if (message.addr != ADDRESS << 1 || !(message.msg & (TWI_COND_START | TWI_COND_WRITE))) return;
  avr_raise_irq(bus + TWI_IRQ_INPUT, avr_twi_irq_msg(TWI_COND_ACK, message.addr, 1));
  avr_cycle_timer_register(avr, 0, slow_bus, NULL);
  if (!(message.msg & TWI_COND_WRITE)) return;
  avr_raise_irq(lcd.irq + IRQ_HD44780_RS, message.data & 1);
  avr_raise_irq(lcd.irq + IRQ_HD44780_RW, message.data >> 1 & 1);
  for (int bit = 4; bit < 8; bit++) avr_raise_irq(lcd.irq + IRQ_HD44780_D0 + bit, message.data >> bit & 1);
  set_enable(message.data >> 2 & 1);
}

// Once told to shift the display, the model never moves its cursor again. By the data sheet, going home undoes a shift.
static void on_home(avr_irq_t*, uint32_t address, void*) {
  if (address == 0) hd44780_set_flag(&lcd, HD44780_FLAG_S_C, 0);
}

void backpack_attach(avr_t* board) {
  avr = board;
  hd44780_init(avr, &lcd, COLUMNS, 2);
  // The data sheet's chip powers up in 8-bit mode, and the model does not.
  hd44780_set_flag(&lcd, HD44780_FLAG_D_L, 1);
  avr_irq_register_notify(lcd.irq + IRQ_HD44780_ADDR, on_home, NULL);
  bus = avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), 0);
  avr_irq_register_notify(bus + TWI_IRQ_OUTPUT, on_bus, NULL);
}

void backpack_stray_pulse(void) {
  const int level = lcd.irq[IRQ_HD44780_E].value;
  set_enable(!level);
  set_enable(level);
}

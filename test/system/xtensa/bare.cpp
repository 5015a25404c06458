// What a program needs on QEMU's bare Xtensa machine: a start, output, and the routines that the compiler calls.
#include <stddef.h>
#include <stdint.h>

extern "C" {

alignas(16) uint8_t stack[4096];

// The processor starts as if in an exception. The value that main gives is QEMU's exit code.
asm(R"(
  .text
  .literal_position
  .align 4
  .global _start
_start:
  movi a2, 0
  wsr a2, ps
  rsync
  movi a1, stack + 4096
  call0 main
  mov a3, a2
  movi a2, 1
  simcall

  .align 4
  .global write
write:
  mov a5, a4
  mov a4, a3
  mov a3, a2
  movi a2, 4
  simcall
  ret
)");

void* memset(void* to, int value, size_t count) {
  while (count > 0) static_cast<volatile uint8_t*>(to)[--count] = value;
  return to;
}

void* memcpy(void* to, const void* from, size_t count) {
  while (count-- > 0) static_cast<volatile uint8_t*>(to)[count] = static_cast<const uint8_t*>(from)[count];
  return to;
}

// The compiler's own library leaves division to the ESP8266's ROM.
uint32_t __udivsi3(uint32_t dividend, uint32_t divisor) {
  uint32_t quotient = 0;
  for (int bit = 31; bit >= 0; bit--) {
    if (dividend >> bit < divisor) continue;
    dividend -= divisor << bit;
    quotient |= 1U << bit;
  }
  return quotient;
}

uint32_t __umodsi3(uint32_t dividend, uint32_t divisor) { return dividend - __udivsi3(dividend, divisor) * divisor; }

int32_t __divsi3(int32_t dividend, int32_t divisor) {
  const int32_t quotient = __udivsi3(dividend < 0 ? -dividend : dividend, divisor < 0 ? -divisor : divisor);
  return (dividend < 0) == (divisor < 0) ? quotient : -quotient;
}
}

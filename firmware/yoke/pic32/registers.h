// The PIC32MX250F128B's registers that the yoke uses. docs/developer/yoke_firmware.md says where they were checked.
#pragma once

#include <stdint.h>

#ifdef REGISTER_MODEL
uint32_t reg_read(uint32_t address);
void reg_write(uint32_t address, uint32_t value);
#else
static inline uint32_t reg_read(uint32_t address) { return *(volatile uint32_t*)address; }
static inline void reg_write(uint32_t address, uint32_t value) { *(volatile uint32_t*)address = value; }
#endif

static inline uint32_t physical(const volatile void* pointer) { return (uintptr_t)pointer & 0x1FFFFFFF; }

// Added to a port's address, these clear or set only the bits written.
enum { CLEAR = 4, SET = 8 };

#define AD1CON1 0xBF809000u
#define AD1CON3 0xBF809020u
#define AD1CHS 0xBF809040u
#define ADC1BUF0 0xBF809070u
enum { ADC_DONE = 1, ADC_SAMP = 2, ADC_AUTO_CONVERT = 7 << 5, ADC_ON = 1 << 15 };

#define ANSELB 0xBF886100u
#define TRISB 0xBF886110u
#define PORTB 0xBF886120u
#define LATB 0xBF886130u
#define CNPUB 0xBF886150u

#define U1PWRC 0xBF885080u
enum { USBPWR = 1, USBBUSY = 8 };
// Writing a one clears a flag.
#define U1IR 0xBF885200u
enum { URSTIF = 1, TRNIF = 8, STALLIF = 0x80 };
#define U1STAT 0xBF885240u
#define U1CON 0xBF885250u
enum { USBEN = 1, PPBRST = 2 };
#define U1ADDR 0xBF885260u
#define U1BDTP1 0xBF885270u
#define U1BDTP2 0xBF8852C0u
#define U1BDTP3 0xBF8852D0u
#define U1EP0 0xBF885300u
#define U1EP1 0xBF885310u
enum { EPHSHK = 1, EPTXEN = 4, EPRXEN = 8, EPCONDIS = 0x10 };

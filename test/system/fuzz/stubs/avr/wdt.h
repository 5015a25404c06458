#pragma once

#define WDTO_250MS 4
#define wdt_enable(time) (WDTCSR = _BV(WDE) | (time))
#define wdt_disable() (WDTCSR = 0)
#define wdt_reset() static_cast<void>(0)

#include "clock.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <util/atomic.h>

/* Flags live in GPIOR0, where one instruction sets them. Every cycle spent in one interrupt
 * handler can delay the other sensor's timestamp. */
#define FLAGS GPIOR0
#define EDGE(channel) (1 << (channel))
#define WAKE (1 << 2)

/* The count starts 4 s short of wrapping, so that code which mishandles the wrap fails at once. */
static volatile uint16_t overflows = (uint16_t)-1000;
static volatile union ticks {
  uint32_t whole;
  uint16_t half[2];
} edges[2];

/* Interrupts must be off. */
static inline __attribute__((always_inline)) void read_timer(volatile union ticks *into) {
  uint16_t low = TCNT1;
  uint16_t high = overflows;
  /* An overflow that came before the reading and has not been handled yet. */
  if ((TIFR1 & _BV(TOV1)) && low < 0x8000) high++;
  into->half[0] = low;
  into->half[1] = high;
}

static inline __attribute__((always_inline)) void note_edge(uint8_t channel) {
  if (!(FLAGS & EDGE(channel))) read_timer(&edges[channel]);
  FLAGS |= EDGE(channel);
  FLAGS |= WAKE;
}

ISR(INT0_vect) { note_edge(0); }

ISR(INT1_vect) { note_edge(1); }

ISR(TIMER1_OVF_vect) {
  overflows++;
  FLAGS |= WAKE;
}

void clock_init(void) {
  TCCR1A = 0;
  TCCR1B = _BV(CS10);
  TIMSK1 = _BV(TOIE1);
  /* The pull-ups keep the line of an unplugged sensor from floating. */
  PORTD |= _BV(PD2) | _BV(PD3);
  EICRA = _BV(ISC01) | _BV(ISC11);
  EIMSK = _BV(INT0) | _BV(INT1);
  set_sleep_mode(SLEEP_MODE_IDLE);
  sleep_enable();
}

uint32_t clock_now(void) {
  union ticks now;
  ATOMIC_BLOCK(ATOMIC_FORCEON) { read_timer(&now); }
  return now.whole;
}

bool clock_take_edge(uint8_t channel, uint32_t *ticks) {
  uint8_t flag = EDGE(channel);
  if (!(FLAGS & flag)) return false;
  /* The handler leaves the time alone for as long as the flag is set. */
  *ticks = edges[channel].whole;
  ATOMIC_BLOCK(ATOMIC_FORCEON) { FLAGS &= ~flag; }
  return true;
}

void clock_wait(void) {
  /* An edge between the test and the sleep waits for the next overflow. Its time is safe. */
  while (!(FLAGS & WAKE)) sleep_cpu();
  FLAGS &= ~WAKE;
}

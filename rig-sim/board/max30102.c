#include "max30102.h"

#include <string.h>

enum { A_FULL = 0x80, PPG_RDY = 0x40, PWR_RDY = 0x01, TEMPERATURE_READY = 0x02 };
enum { SHUT_DOWN = 0x80, RESET = 0x40, ROLLOVER = 0x10 };
enum led { RED = 1, IR = 2 };

/* The datasheet leaves these three open. They are awkward on purpose, so that firmware which
 * depends on a guess fails here. */
#define RESET_CYCLES (7 * CYCLES_PER_MS)
#define EMPTY_FIFO_BYTE 0xA5
#define UNUSED_BITS 0xA80000

static int active_leds(const struct max30102 *s, enum led leds[MAX_SLOTS]) {
  int mode = s->regs[MODE] & 7, count = 0;
  if (mode == 2 || mode == 3) leds[count++] = RED;
  if (mode == 3) leds[count++] = IR;
  while (mode == 7 && count < MAX_SLOTS) {
    int slot = s->regs[SLOTS + count / 2] >> 4 * (count % 2) & 7;
    if (slot != RED && slot != IR) break;
    leds[count++] = slot;
  }
  return count;
}

double max30102_rate_hz(const struct max30102 *s) {
  static const int rates[] = {50, 100, 200, 400, 800, 1000, 1600, 3200};
  static const int highest[2][4] = {{3200, 1600, 1600, 1000}, {1600, 1000, 800, 400}};
  enum led leds[MAX_SLOTS];
  int count = active_leds(s, leds);
  if (count == 0 || s->regs[MODE] & SHUT_DOWN) return 0;
  int rate = rates[s->regs[ADC_CONFIG] >> 2 & 7];
  int limit = highest[count > 1][s->regs[ADC_CONFIG] & 3];
  int averaging = s->regs[FIFO_CONFIG] >> 5;
  return (double)(rate < limit ? rate : limit) / (1 << (averaging < 5 ? averaging : 5));
}

static void schedule_after(struct max30102 *s, double time) {
  double rate_hz = max30102_rate_hz(s) * (1 + s->clock_error);
  s->next_sample = rate_hz > 0 ? time + CPU_HZ / rate_hz : 0;
}

cycles max30102_next_sample(const struct max30102 *s) {
  return s->next_sample > 0 ? (cycles)s->next_sample : NEVER;
}

static void clear(struct max30102 *s, uint8_t status) {
  memset(s->regs, 0, sizeof s->regs);
  s->regs[STATUS] = status;
  s->regs[REVISION] = 0x03;
  s->regs[PART_ID] = 0x15;
  s->waiting = s->byte_in_sample = 0;
  s->next_sample = 0;
  s->reset_ends = 0;
}

void max30102_power(struct max30102 *s, bool on) {
  s->powered = on;
  clear(s, on ? PWR_RDY : 0);
}

bool max30102_pulls_int(const struct max30102 *s) {
  return s->regs[STATUS] & (s->regs[INTERRUPT_ENABLE] | PWR_RDY) ||
         s->regs[STATUS_2] & s->regs[INTERRUPT_ENABLE_2];
}

static void advance(uint8_t *pointer) { *pointer = (*pointer + 1) % FIFO_DEPTH; }

static void discard_oldest(struct max30102 *s) {
  advance(&s->regs[READ_POINTER]);
  s->waiting--;
  s->byte_in_sample = 0;
}

void max30102_sample(struct max30102 *s, uint32_t red_count) {
  schedule_after(s, s->next_sample);
  if (s->waiting == FIFO_DEPTH) {
    s->overflowed++;
    if (s->regs[OVERFLOW_COUNTER] < 31) s->regs[OVERFLOW_COUNTER]++;
    if (!(s->regs[FIFO_CONFIG] & ROLLOVER)) return;
    discard_oldest(s);
  }
  enum led leds[MAX_SLOTS];
  int unresolved_bits = 3 - (s->regs[ADC_CONFIG] & 3);
  for (int i = active_leds(s, leds); i--;) {
    uint32_t count = leds[i] == RED ? red_count : red_count * 3 / 4;
    if (s->regs[leds[i] == RED ? RED_CURRENT : IR_CURRENT] == 0) count = 0;
    s->fifo[s->regs[WRITE_POINTER]][i] = count >> unresolved_bits << unresolved_bits;
  }
  advance(&s->regs[WRITE_POINTER]);
  s->waiting++;
  s->regs[STATUS] |= PPG_RDY;
  if (FIFO_DEPTH - s->waiting == (s->regs[FIFO_CONFIG] & 15)) s->regs[STATUS] |= A_FULL;
}

static uint8_t read_fifo(struct max30102 *s) {
  s->regs[STATUS] &= ~PPG_RDY;
  if (s->waiting == 0) return EMPTY_FIFO_BYTE;
  enum led leds[MAX_SLOTS];
  uint32_t word = s->fifo[s->regs[READ_POINTER]][s->byte_in_sample / 3] | UNUSED_BITS;
  uint8_t byte = word >> 8 * (2 - s->byte_in_sample % 3);
  if (++s->byte_in_sample % 3 == 0 && s->byte_in_sample >= 3 * active_leds(s, leds)) {
    discard_oldest(s);
    s->regs[OVERFLOW_COUNTER] = 0;
  }
  return byte;
}

uint8_t max30102_read(struct max30102 *s, uint8_t reg, cycles now) {
  if (reg == FIFO_DATA) return read_fifo(s);
  if (reg == MODE && now < s->reset_ends) return RESET;
  uint8_t value = s->regs[reg];
  if (reg == STATUS || reg == STATUS_2) s->regs[reg] = 0;
  return value;
}

static void write_pointer(struct max30102 *s, uint8_t reg, uint8_t value) {
  s->regs[reg] = value % FIFO_DEPTH;
  s->waiting = (uint8_t)(s->regs[WRITE_POINTER] - s->regs[READ_POINTER]) % FIFO_DEPTH;
  s->byte_in_sample = 0;
}

void max30102_write(struct max30102 *s, uint8_t reg, uint8_t value, cycles now) {
  if (now < s->reset_ends || reg <= STATUS_2 || reg == FIFO_DATA || reg >= REVISION) return;
  if (reg == MODE && value & RESET) {
    clear(s, s->regs[STATUS] & PWR_RDY);
    s->reset_ends = now + RESET_CYCLES;
  } else if (reg == WRITE_POINTER || reg == READ_POINTER) {
    write_pointer(s, reg, value);
  } else if (reg == OVERFLOW_COUNTER) {
    s->regs[reg] = value % FIFO_DEPTH;
  } else if (reg == TEMPERATURE_START && value & 1) {
    s->regs[TEMPERATURE] = 30;
    s->regs[TEMPERATURE_FRACTION] = 4;
    s->regs[STATUS_2] |= TEMPERATURE_READY;
  } else {
    double rate_before = max30102_rate_hz(s);
    s->regs[reg] = value;
    if (max30102_rate_hz(s) != rate_before) schedule_after(s, now);
  }
}

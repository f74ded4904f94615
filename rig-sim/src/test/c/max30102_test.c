/* The sensor model's behaviour that our own firmware never exercises. Run by SensorModelTest. */
#include <assert.h>
#include <stdio.h>

#include "max30102.h"

static struct max30102 sensor;

static uint8_t get(uint8_t reg) { return max30102_read(&sensor, reg, 0); }

static void set(uint8_t reg, uint8_t value) { max30102_write(&sensor, reg, value, 0); }

static uint32_t pop(void) {
  uint32_t word = 0;
  for (int i = 0; i < 3; i++) word = word << 8 | get(0x07);
  return word & 0x3FFFF;
}

static void start(uint8_t mode, uint8_t adc, uint8_t fifo) {
  max30102_power(&sensor, true);
  get(0x00);
  set(0x0C, 1), set(0x0D, 1), set(0x08, fifo), set(0x0A, adc), set(0x09, mode);
}

static void sample_up_to(uint32_t last) {
  for (uint32_t count = 1; count <= last; count++) max30102_sample(&sensor, count);
}

static void power_ready_cannot_be_masked_and_only_a_read_clears_it(void) {
  max30102_power(&sensor, true);
  set(0x02, 0), set(0x00, 0), set(0x09, 0x40);
  assert(max30102_pulls_int(&sensor));
  assert(get(0x00) == 0x01 && !max30102_pulls_int(&sensor));
}

static void a_reset_takes_time_and_restores_the_registers(void) {
  start(0x02, 0x27, 0);
  set(0x09, 0x40), set(0x0C, 9);
  assert(get(0x09) == 0x40);
  assert(max30102_read(&sensor, 0x09, CPU_HZ) == 0 && get(0x0A) == 0 && get(0x0C) == 0);
  assert(get(0xFF) == 0x15);
}

static void the_rate_is_lowered_to_fit_the_pulse_width_and_divided_by_averaging(void) {
  static const int highest[] = {1600, 1000, 800, 400};
  for (int width = 0; width < 4; width++) {
    start(0x03, 7 << 2 | width, 0);
    assert(max30102_rate_hz(&sensor) == highest[width]);
  }
  start(0x02, 3 << 2 | 3, 2 << 5);
  assert(max30102_rate_hz(&sensor) == 100);
  set(0x09, 0x82);
  assert(max30102_next_sample(&sensor) == NEVER);
}

static void a_full_fifo_drops_new_samples_and_counts_to_31(void) {
  start(0x02, 0x27, 0);
  sample_up_to(100);
  assert(get(0x04) == get(0x06) && get(0x05) == 31);
  assert(pop() == 1 && get(0x05) == 0);
}

static void with_rollover_it_drops_the_oldest(void) {
  start(0x02, 0x27, 0x10);
  sample_up_to(35);
  assert(get(0x05) == 3 && pop() == 4);
}

static void almost_full_comes_when_that_many_places_are_left(void) {
  start(0x02, 0x27, 15);
  set(0x02, 0x80);
  sample_up_to(16);
  assert(!max30102_pulls_int(&sensor));
  sample_up_to(1);
  assert(max30102_pulls_int(&sensor));
}

static void red_comes_before_infrared_and_short_pulses_are_left_aligned(void) {
  start(0x03, 0x24, 0);
  max30102_sample(&sensor, 0x20007);
  assert(pop() == 0x20000 && get(0x06) == 0);
  assert(pop() == 0x18000 && get(0x06) == 1);
}

static void a_change_of_mode_keeps_old_data(void) {
  start(0x02, 0x27, 0);
  sample_up_to(2);
  set(0x09, 0x03);
  assert(get(0x04) == 2 && pop() == 1);
}

int main(void) {
  power_ready_cannot_be_masked_and_only_a_read_clears_it();
  a_reset_takes_time_and_restores_the_registers();
  the_rate_is_lowered_to_fit_the_pulse_width_and_divided_by_averaging();
  a_full_fifo_drops_new_samples_and_counts_to_31();
  with_rollover_it_drops_the_oldest();
  almost_full_comes_when_that_many_places_are_left();
  red_comes_before_infrared_and_short_pulses_are_left_aligned();
  a_change_of_mode_keeps_old_data();
  puts("done");
}

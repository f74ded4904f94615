#include "channel.h"

#include "bus.h"
#include "clock.h"
#include "line.h"
#include "sensor.h"

#define RETRY_TICKS (50 * TICKS_PER_MS)
#define RESET_LIMIT_TICKS (1000 * TICKS_PER_MS)

/* An unplugged sensor makes no edge, so a quiet one is asked after this many periods. */
#define QUIET_PERIODS 4

static struct channel {
  enum { ABSENT, RESETTING, RUNNING } state;
  uint16_t rate_hz;
  uint8_t led_steps;
  uint32_t visited; /* when the state was entered, or the FIFO last read */
  uint32_t period;  /* of this sensor's own oscillator, in ticks */
  uint32_t previous_ticks;
  uint16_t dropped;  /* by the sensor, since the previous sample */
  bool has_previous; /* since the sensor was last set up */
  bool previous_was_timed;
  struct channel_report report;
} channels[CHANNELS];

static void enter(struct channel *c, uint8_t state) {
  c->state = state;
  c->visited = clock_now();
  c->has_previous = false;
}

static bool find_sensor(uint8_t index) {
  if (bus_is_stuck(index)) bus_recover(index);
  channels[index].report.present = sensor_identify(index);
  return channels[index].report.present;
}

static void finish_reset(uint8_t index) {
  struct channel *c = &channels[index];
  bool done;
  /* A sensor need not answer while it resets. */
  if (sensor_reset_is_done(index, &done) && done) {
    uint32_t stale;
    clock_take_edge(index, &stale);
    enter(c, sensor_start(index, c->rate_hz, c->led_steps) ? RUNNING : ABSENT);
  } else if (clock_now() - c->visited > RESET_LIMIT_TICKS) {
    enter(c, ABSENT);
  }
}

/* The sensor's counter stops at 31, and misses a sample that is dropped while it is being read.
 * The time since the previous sample tells the rest. */
static void learn_from_interval(struct channel *c, uint32_t interval) {
  if (interval > c->period + c->period / 2) {
    uint16_t missed = (interval - c->period / 2) / c->period;
    if (missed > c->dropped) {
      c->report.overflowed += missed - c->dropped;
      c->dropped = missed;
    }
  } else if (c->previous_was_timed) {
    c->period += (int32_t)(interval - c->period) >> 3;
  }
}

static void send_sample(uint8_t index, uint32_t count, uint32_t ticks, bool timed) {
  struct channel *c = &channels[index];
  if (timed && c->has_previous) learn_from_interval(c, ticks - c->previous_ticks);
  struct sample_message message = {
      .type = SAMPLE,
      .channel = index,
      .flags = (c->has_previous && !c->dropped ? 0 : AFTER_GAP) | (timed ? 0 : TIME_ESTIMATED),
      .sequence = c->report.sent++,
      .ticks = ticks,
      .count = count,
  };
  line_send(&message, sizeof message);
  c->previous_ticks = ticks;
  c->previous_was_timed = timed;
  c->has_previous = true;
  c->dropped = 0;
}

/* INT stays low until it is served, so only the oldest sample in the FIFO has an edge. */
static bool drain(uint8_t index, bool timed, uint32_t ticks) {
  struct channel *c = &channels[index];
  struct fifo_state fifo;
  uint8_t bytes[FIFO_DEPTH * SAMPLE_BYTES];
  if (!sensor_read_state(index, &fifo) || fifo.lost_power) return false;
  uint32_t now = clock_now();
  /* A sample that arrived during the last visit has been sent, and has left its edge behind. */
  if (c->has_previous && (int32_t)(ticks - c->previous_ticks) < (int32_t)(c->period / 2)) {
    timed = false;
  }
  if (!timed) {
    ticks = c->has_previous ? c->previous_ticks + (1 + c->dropped) * c->period
                            : now - fifo.waiting * c->period + c->period / 2;
  }
  /* Equal pointers mean empty or full. The age of the edge tells which. */
  bool waited_long = timed && now - ticks > c->period * (FIFO_DEPTH / 2);
  if (fifo.overflowed || (fifo.waiting == 0 && waited_long)) fifo.waiting = FIFO_DEPTH;
  if (!sensor_read_samples(index, bytes, fifo.waiting)) return false;
  c->visited = now;

  for (uint8_t i = 0; i < fifo.waiting; i++, ticks += c->period) {
    send_sample(index, sensor_count(bytes + i * SAMPLE_BYTES), ticks, timed && i == 0);
  }
  c->dropped += fifo.overflowed;
  c->report.overflowed += fifo.overflowed;
  return true;
}

void channel_start(uint8_t index, const struct settings *settings) {
  channels[index] = (struct channel){
      .state = ABSENT,
      .rate_hz = settings->rate_hz,
      .led_steps = settings->led_steps[index],
      .visited = clock_now() - RETRY_TICKS,
      .period = F_CPU / settings->rate_hz,
      .report.present = channels[index].report.present,
  };
}

void channel_serve(uint8_t index) {
  struct channel *c = &channels[index];
  uint32_t edge = 0;
  bool signalled = clock_take_edge(index, &edge);
  uint32_t waited = clock_now() - c->visited;
  switch (c->state) {
    case ABSENT:
      if (waited < RETRY_TICKS) break;
      enter(c, find_sensor(index) && sensor_begin_reset(index) ? RESETTING : ABSENT);
      break;
    case RESETTING:
      finish_reset(index);
      break;
    case RUNNING:
      if ((signalled || waited > c->period * QUIET_PERIODS) && !drain(index, signalled, edge)) {
        c->report.faults++;
        enter(c, ABSENT);
      }
      break;
  }
}

void channel_rest(uint8_t index) {
  if (find_sensor(index)) sensor_shut_down(index);
}

struct channel_report channel_report(uint8_t index) { return channels[index].report; }

/* The simulated board. `pulsebench rig` builds and starts it, and checks what users type.
 *
 * board FIRMWARE.elf [--lockstep | --tcp PORT] [--fast] [--end-with-stdin]
 *       [--clock-error CHANNEL FRACTION] [--wave CHANNEL FILE RATE_HZ] [--fault TEXT]...
 *       [--board-clock-error FRACTION] [--epoch SECONDS]
 *
 * It is a program of its own, built on the user's machine, because simavr is under the GPL.
 */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"
#include "hosts.h"

static void log_nothing(avr_t *avr, const int level, const char *format, va_list arguments) {
  (void)avr, (void)level, (void)format, (void)arguments;
}

static const char *take(char ***arguments) {
  if (!**arguments) fail("an argument is missing");
  return *(*arguments)++;
}

static int take_channel(char ***arguments) { return atoi(take(arguments)) != 0; }

int main(int count, char **arguments) {
  (void)count;
  static struct setup setup;
  struct port_options port = {.tcp_port = -1};
  bool lockstep = false;
  arguments++;
  image_read(take(&arguments), &setup.image);
  while (*arguments) {
    const char *option = take(&arguments);
    if (strcmp(option, "--lockstep") == 0) {
      lockstep = true;
    } else if (strcmp(option, "--tcp") == 0) {
      port.tcp_port = atoi(take(&arguments));
    } else if (strcmp(option, "--fast") == 0) {
      port.fast = true;
    } else if (strcmp(option, "--end-with-stdin") == 0) {
      port.end_with_stdin = true;
    } else if (strcmp(option, "--clock-error") == 0) {
      int channel = take_channel(&arguments);
      setup.clock_errors[channel] = atof(take(&arguments));
    } else if (strcmp(option, "--board-clock-error") == 0) {
      setup.board_clock_error = atof(take(&arguments));
    } else if (strcmp(option, "--epoch") == 0) {
      port.epoch_ms = 1e3 * atof(take(&arguments));
    } else if (strcmp(option, "--wave") == 0) {
      int channel = take_channel(&arguments);
      const char *path = take(&arguments);
      setup.waves[channel] = wave_read(path, atof(take(&arguments)));
    } else if (strcmp(option, "--fault") == 0) {
      script_add(&setup.script, take(&arguments));
    } else {
      fail("unknown option %s", option);
    }
  }
  avr_global_logger_set(log_nothing);
  if (lockstep) {
    serve_in_lockstep(&setup);
  } else {
    serve_on_port(&setup, port);
  }
  return 0;
}

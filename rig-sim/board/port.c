#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "fail.h"
#include "hosts.h"

#define STEP_MS 5
#define PACED_STEP_MS 2

/* Short steps cost more in system calls than in simulation, so a board that a busy machine has
 * left behind catches up in long ones. */
#define CATCH_UP_MS 40

/* A fast board keeps to real time for this long after a command, so that the host's timeouts
 * and the script's times mean the same to both while they talk. */
#define CONVERSATION_MS 300

static struct port_options options;

static double wall_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static int wait_for(int fd, short events, int timeout_ms) {
  struct pollfd fds[] = {{.fd = fd, .events = events},
                         {.fd = options.end_with_stdin ? STDIN_FILENO : -1, .events = POLLIN}};
  poll(fds, 2, timeout_ms);
  if (fds[1].revents) exit(0);
  return fds[0].revents;
}

/* In real time, what the host does not read is lost. A fast board waits for it instead. */
static bool pass_to_host(struct uart *uart, int fd) {
  for (size_t sent = 0; sent < uart->to_host_length;) {
    ssize_t written = write(fd, uart->to_host + sent, uart->to_host_length - sent);
    if (written >= 0) {
      sent += written;
    } else if (errno != EAGAIN) {
      return false;
    } else if (!options.fast) {
      break;
    } else if (wait_for(fd, POLLOUT, -1) & (POLLHUP | POLLERR)) {
      return false;
    }
  }
  uart->to_host_length = 0;
  return true;
}

static void serve_until_closed(const struct setup *setup, int fd) {
  static struct board board;
  fcntl(fd, F_SETFL, O_NONBLOCK);
  board_power_on(&board, setup);
  double origin_ms = wall_ms();
  if (options.epoch_ms > 0) board.wave_start_seconds = (origin_ms - options.epoch_ms) / 1e3;
  cycles step = (options.fast ? STEP_MS : PACED_STEP_MS) * CYCLES_PER_MS;
  cycles paced_until = NEVER;
  do {
    /* A step is run once its time has passed, so that no byte comes before it could have. */
    double due_ms = 1e3 * board_seconds(&board, board.avr->cycle + step);
    if (board.avr->cycle > paced_until) origin_ms = wall_ms() - due_ms;
    double ahead_ms = due_ms - (wall_ms() - origin_ms);
    if (ahead_ms > 0) wait_for(-1, 0, (int)ahead_ms + 1);
    if (wait_for(fd, POLLIN, 0)) {
      uint8_t bytes[256];
      ssize_t length = read(fd, bytes, sizeof bytes);
      if (length == 0 || (length < 0 && errno != EAGAIN)) break;
      if (length > 0) uart_send(&board.uart, bytes, length);
      if (options.fast) paced_until = board.avr->cycle + CONVERSATION_MS * CYCLES_PER_MS;
    }
    bool behind = -ahead_ms > CATCH_UP_MS;
    const char *halted = board_run(&board, behind ? CATCH_UP_MS * CYCLES_PER_MS : step);
    if (halted) fail("%s", halted);
  } while (pass_to_host(&board.uart, fd));
  board_power_off(&board);
}

/* Leaves the terminal raw, empty and closed: only then does its other end show a hang-up. */
static void prepare_terminal(const char *name) {
  struct termios settings;
  int fd = open(name, O_RDWR | O_NOCTTY | O_NONBLOCK);
  if (fd < 0) return;
  if (tcgetattr(fd, &settings) == 0) {
    cfmakeraw(&settings);
    tcsetattr(fd, TCSAFLUSH, &settings);
  }
  close(fd);
}

static void serve_on_terminal(const struct setup *setup) {
  int fd = posix_openpt(O_RDWR | O_NOCTTY);
  if (fd < 0 || grantpt(fd) != 0 || unlockpt(fd) != 0) {
    fail("cannot make a pseudo-terminal: %s", strerror(errno));
  }
  prepare_terminal(ptsname(fd));
  printf("port %s\n", ptsname(fd));
  fflush(stdout);
  for (;;) {
    while (wait_for(fd, POLLIN, 0) & POLLHUP) wait_for(-1, 0, STEP_MS);
    serve_until_closed(setup, fd);
    prepare_terminal(ptsname(fd));
  }
}

static void serve_on_loopback(const struct setup *setup) {
  struct sockaddr_in address = {.sin_family = AF_INET,
                                .sin_port = htons(options.tcp_port),
                                .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  socklen_t size = sizeof address;
  int listener = socket(AF_INET, SOCK_STREAM, 0), on = 1;
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  if (bind(listener, (struct sockaddr *)&address, size) != 0 || listen(listener, 1) != 0) {
    fail("cannot listen on port %d: %s", options.tcp_port, strerror(errno));
  }
  getsockname(listener, (struct sockaddr *)&address, &size);
  printf("port tcp://127.0.0.1:%d\n", ntohs(address.sin_port));
  fflush(stdout);
  for (;;) {
    int fd = wait_for(listener, POLLIN, -1) ? accept(listener, NULL, NULL) : -1;
    if (fd < 0) continue;
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    serve_until_closed(setup, fd);
    close(fd);
  }
}

void serve_on_port(const struct setup *setup, struct port_options chosen) {
  options = chosen;
  signal(SIGPIPE, SIG_IGN);
  /* Ctrl-C reaches the parent too, which must not take our end for a failure. */
  if (options.end_with_stdin) signal(SIGINT, SIG_IGN);
  if (options.tcp_port < 0) {
    serve_on_terminal(setup);
  } else {
    serve_on_loopback(setup);
  }
}

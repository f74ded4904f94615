/* How any part of the board gives up. */
#ifndef FAIL_H
#define FAIL_H

/* Prints one line, "error MESSAGE", for the host to show, and exits with status 2. */
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif

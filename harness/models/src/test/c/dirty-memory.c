/* Preloaded into a JVM, this hands libtorch memory that is full of NaN. Code that reads a value it
 * never wrote then fails on every run, not on one in two. It needs glibc. */
#include <errno.h>
#include <malloc.h>
#include <math.h>
#include <stdlib.h>

int posix_memalign(void **result, size_t alignment, size_t bytes) {
  float *values = memalign(alignment, bytes);
  if (values == NULL) {
    return ENOMEM;
  }
  for (size_t i = 0; i < bytes / sizeof *values; i++) {
    values[i] = NAN;
  }
  *result = values;
  return 0;
}

/* The firmware as it would be flashed. */
#ifndef IMAGE_H
#define IMAGE_H

#include "common.h"

#define FLASH_BYTES 32768
#define EEPROM_BYTES 1024

/* The last two words of flash, which belong to the boot loader on a real board. */
#define PARKING_ADDRESS (FLASH_BYTES - 4)

struct image {
  uint8_t flash[FLASH_BYTES];
  uint8_t eeprom[EEPROM_BYTES];
};

/* simavr's own loader is not used: it prints, and it crashes on files that are no firmware. */
void image_read(const char *path, struct image *image);

#endif

#include "image.h"

#include <elf.h>
#include <stdio.h>
#include <string.h>

#include "fail.h"

#define DATA_SPACE 0x800000
#define EEPROM_SPACE 0x810000
#define ARCHITECTURE_MASK 0x7F
#define AVR5 5

static bool read_at(FILE *file, long offset, void *into, size_t length) {
  return fseek(file, offset, SEEK_SET) == 0 && fread(into, 1, length, file) == length;
}

static void check_header(const char *path, const Elf32_Ehdr *header) {
  if (header->e_ident[EI_CLASS] != ELFCLASS32 || header->e_machine != EM_AVR) {
    fail("%s is a program for another processor, not AVR firmware", path);
  }
  if ((header->e_flags & ARCHITECTURE_MASK) != AVR5) {
    fail("%s was built for another AVR: use -mmcu=atmega328p", path);
  }
  if (header->e_type != ET_EXEC) fail("%s is an object file, not linked firmware", path);
}

void image_read(const char *path, struct image *image) {
  FILE *file = fopen(path, "rb");
  if (!file) fail("cannot read %s", path);
  Elf32_Ehdr header;
  if (!read_at(file, 0, &header, sizeof header) || memcmp(header.e_ident, ELFMAG, SELFMAG) != 0) {
    fail("%s is not firmware: expected the ELF file that avr-gcc links", path);
  }
  check_header(path, &header);
  memset(image, 0xFF, sizeof *image);
  bool has_code = false;
  for (int i = 0; i < header.e_phnum; i++) {
    Elf32_Phdr segment;
    if (!read_at(file, header.e_phoff + (long)i * header.e_phentsize, &segment, sizeof segment)) {
      fail("%s is cut short", path);
    }
    if (segment.p_type != PT_LOAD || segment.p_filesz == 0) continue;
    uint64_t end = (uint64_t)segment.p_paddr + segment.p_filesz;
    uint8_t *into;
    if (segment.p_paddr < DATA_SPACE) {
      if (end > PARKING_ADDRESS) fail("%s does not fit in %d bytes of flash", path, PARKING_ADDRESS);
      into = image->flash + segment.p_paddr;
      has_code = true;
    } else if (segment.p_paddr >= EEPROM_SPACE && end <= EEPROM_SPACE + EEPROM_BYTES) {
      into = image->eeprom + (segment.p_paddr - EEPROM_SPACE);
    } else {
      continue;
    }
    if (!read_at(file, segment.p_offset, into, segment.p_filesz)) fail("%s is cut short", path);
  }
  fclose(file);
  if (!has_code) fail("%s holds no code", path);
}

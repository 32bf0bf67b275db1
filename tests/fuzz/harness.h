/* What the fuzz targets share. They abort on a fault, and touch no file. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include <stddef.h>
#include <stdint.h>

#include "lesson/text/source.h"

/* libFuzzer calls this with each input. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size); // NOLINT(*-identifier-naming)

/* From now on, every file that is read holds these bytes, whatever its name. */
void set_file_contents(const uint8_t *data, size_t size);

file_system *fuzzed_files(void);

/* Those bytes as text, or NULL if they are none. */
char *file_text(void);

/* Parses the lesson and, if it is small, runs it. Every message must be fit for a terminal. */
void try_lesson(const char *text);
void try_source(const lesson_source *source);

void check_message(const char *message);

#endif

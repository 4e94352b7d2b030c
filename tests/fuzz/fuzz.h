/* One function for each reader, and one for printing and reading again. */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <quelim.h>

typedef void fuzzer(qe_context *context, const char *text);
fuzzer fuzz_text, fuzz_json, fuzz_request, fuzz_smtlib, fuzz_session, fuzz_round_trip;

void fuzz_with(fuzzer *run, const uint8_t *bytes, size_t length);

#endif

/* libFuzzer's entry. The build defines FUZZER as one of the functions of fuzz.h. */
#include "fuzz/fuzz.h"

#ifndef FUZZER
#define FUZZER fuzz_text
#endif

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    fuzz_with(FUZZER, bytes, length);
    return 0;
}

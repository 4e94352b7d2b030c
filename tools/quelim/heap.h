/* The allocator's settings. They hold for a whole process, so the library cannot make them. */
#ifndef QUELIM_HEAP_H
#define QUELIM_HEAP_H

#include "options.h"

/* Saves page faults, which can take a third of the time, at the cost of keeping freed memory. So
 * under a memory limit it does nothing. */
void tune_heap(const options *given);

#endif

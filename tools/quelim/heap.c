#include "heap.h"

#include <stdlib.h>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MIB = 1 << 20, RESERVE = 512 * MIB, LARGEST_ON_HEAP = 32 * MIB };

/* Lengthens the heap by address space that is not yet used, and asks for huge pages there. */
static void reserve_huge_pages(void)
{
    char *start = sbrk(0);
    mallopt(M_TOP_PAD, RESERVE);
    void *volatile block = malloc(MIB);
    mallopt(M_TOP_PAD, MIB);
    madvise(start, (size_t)((char *)sbrk(0) - start), MADV_HUGEPAGE);
    free(block);
}

static bool is_scarce(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) != 0 || limit.rlim_cur / 8 < RESERVE;
}

void tune_heap(const options *given)
{
    if (given->memory_mib > 0 || is_scarce(RLIMIT_AS) || is_scarce(RLIMIT_DATA))
        return;
    mallopt(M_MMAP_THRESHOLD, LARGEST_ON_HEAP);
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVE);
    if (given->threads == 1) /* a rival's thread can then share the heap at no cost */
        mallopt(M_ARENA_MAX, 1);
    reserve_huge_pages();
}

#else

void tune_heap(const options *given)
{
    (void)given;
}

#endif

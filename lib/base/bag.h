/* Growable arrays of plain values, for inner loops. A bag must be a member of an object whose
 * destructor releases its `items`. */
#pragma once

#include "base/memory.h"

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
// clang-format off
#define QE_BAG(type) struct { type *items; size_t length; }
// clang-format on
// NOLINTEND(bugprone-macro-parentheses)

#define QE_BAG_ADD(job, bag, ...)                                                                  \
    (QE_RESERVE(job, (bag).items, (bag).length + 1), (bag).items[(bag).length] = (__VA_ARGS__),    \
     (void)(bag).length++)

/* An empty bag may have NULL for its items, and C forbids adding even 0 to that. */
#define QE_BAG_END(bag) ((bag).length > 0 ? (bag).items + (bag).length : (bag).items)

typedef QE_BAG(uint32_t) qe_index_bag;

#define QE_NO_INDEX UINT32_MAX

/* An empty bag that is an object of its own. */
qe_index_bag *qe_index_bag_new(qe_job *job);

/* A job's cache of answers to questions that tend to be asked again.
 *
 * It has a shelf for each kind of answer, so that one kind cannot crowd out another. A shelf that
 * grows too heavy is emptied. A part can read the shared shelves of its owners, who wait for it,
 * and what it adds to them goes to its owner at the end. */
#pragma once

#include "base/list.h"
#include "base/map.h"

typedef enum {
    QE_SHELF_POLYS,    /* factors, resultants and other functions of polynomials; shared */
    QE_SHELF_FORMULAS, /* eliminated subformulas; shared */
    QE_SHELF_BASES,    /* facts about Groebner bases; not shared, since bases change on demand */
    QE_LAST_SHARED_SHELF = QE_SHELF_FORMULAS
} qe_shelf_kind;

/* Two questions are the same if all their parts are. The cache retains the objects. */
typedef struct {
    qe_shelf_kind shelf;
    uintptr_t topic;     /* any number that says what is asked */
    const void *subject; /* an object, or NULL */
    const void *const *items;
    size_t count;
    qe_equality *same_subject, *same_item; /* the first is NULL to compare addresses */
    uint64_t hash;
} qe_question;

/* The answer, or NULL. The current scope holds it, since the cache may forget it. */
const void *qe_cache_get(qe_job *job, const qe_question *question);

/* On the shelf of bases, `weight` is the work that made what the entry keeps alive, which bounds
 * its memory. Elsewhere it is 1. */
void qe_cache_put(qe_job *job, const qe_question *question, const void *answer, uint64_t weight);

void qe_cache_clear(qe_job *job, qe_shelf_kind kind);

/* Sets a shelf's entries aside until the current scope closes, and drops then what was added
 * meanwhile. Returns a topic for those, which no other open shelf has. */
uintptr_t qe_cache_open(qe_job *job, qe_shelf_kind kind);

/* Adds the entries of a part's shared shelf, which may be NULL. */
void qe_cache_adopt(qe_job *job, qe_shelf_kind kind, const struct qe_shelf *from);

/* What a job has lately worked out about bases. Searches and case splits ask many of their
 * questions again. Unlike the memo, these notes are never shared with a part, since bases change.
 */
#ifndef QE_GROEBNER_NOTES_H
#define QE_GROEBNER_NOTES_H

#include "groebner/basis.h"

typedef struct {
    enum { QE_ASK_EXTENSION, QE_ASK_OUTLINE, QE_ASK_MEMBERSHIP, QE_ASK_POINT } topic;
    const qe_basis *basis;
    const qe_mpoly *const *polys;
    size_t count;
} qe_question;

/* The answer, or NULL. The current scope holds it. */
const void *qe_noted(qe_job *job, qe_question question);

/* `work` is what the answer took to make, which bounds its memory. */
void qe_note(qe_job *job, qe_question question, const void *answer, uint64_t work);

/* The same for a yes or a no. The first is false if there is no note. */
bool qe_noted_truth(qe_job *job, qe_question question, bool *truth);
void qe_note_truth(qe_job *job, qe_question question, bool truth);

#endif

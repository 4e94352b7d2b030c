/* Results as bytes, between two processes that run the same code over the same field. A result is
 * made of lists, records, polynomials, formulas, real numbers and objects without pointers. */
#pragma once

#include "base/text.h"

void qe_pack(qe_job *job, qe_text *out, const void *object);
const void *qe_unpack(qe_job *job, const char *bytes);

/* qe_until_lucky() in a child process, whose time and memory are limited by force (isolate.c). */
void *qe_isolate_task(qe_job *job, qe_task *task, const void *argument);

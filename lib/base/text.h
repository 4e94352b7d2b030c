/* Growable strings. */
#pragma once

#include "base/list.h"

typedef struct {
    char *chars; /* followed by a zero */
    size_t length;
} qe_text;

QE_DEFINE_LIST(qe_text_list, const qe_text);

qe_text *qe_text_new(qe_job *job);
void qe_text_add(qe_job *job, qe_text *text, const char *string);
void qe_text_add_span(qe_job *job, qe_text *text, const char *chars, size_t length);

/* A copy with its ASCII letters in lower case. */
const qe_text *qe_text_folded(qe_job *job, const char *string);

/* Both write in decimal. */
void qe_text_add_integer(qe_job *job, qe_text *text, const fmpz_t integer);
void qe_text_add_count(qe_job *job, qe_text *text, uint64_t count);

/* Putting text together from pieces. New strings belong to the current scope. */
#pragma once

#include "base/text.h"

/* These add several strings to a text, or make a new text of them. */
#define QE_WRITE(job, out, ...) qe_text_add_all(job, out, (const char *const[]){__VA_ARGS__, NULL})
#define QE_TEXT(job, ...) QE_WRITE(job, qe_text_new(job), __VA_ARGS__)

/* `strings` ends with NULL. It returns `out`. */
qe_text *qe_text_add_all(qe_job *job, qe_text *out, const char *const *strings);

const char *qe_substring(qe_job *job, const char *start, size_t length);
const char *qe_integer_string(qe_job *job, const fmpz_t integer);

/* Whether a word is in a list of words, each of which has a space on both sides. */
bool qe_is_among(const char *word, const char *words);

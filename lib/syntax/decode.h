/* Brings the text of a file to UTF-8, and keeps track of places in it. */
#pragma once

#include "syntax/strings.h"

/* It takes UTF-16 by its byte-order mark, and Windows-1252 where the bytes are not UTF-8. The
 * result has no mark. */
qe_text *qe_decoded(qe_job *job, const void *bytes, size_t length);

/* The same for a string. */
const char *qe_decoded_string(qe_job *job, const char *string);

/* The code point at the start of valid UTF-8, and its length in bytes. */
uint32_t qe_code_point(const char *text, size_t *length);
void qe_text_add_code_point(qe_job *job, qe_text *text, uint32_t code);

/* A place in UTF-8 text, where a column is a code point. */
typedef struct {
    const char *at;
    size_t line, column;
} qe_cursor;

void qe_cursor_skip(qe_cursor *c, size_t bytes);

/* The job, whose next failure will be reported at `place`. That may point to anything with a line
 * and a column: a cursor, a token, an S-expression or a JSON value. */
#define QE_AT(job, place) qe_job_at(job, (place)->line, (place)->column)
#define QE_SYNTAX_ERROR(job, place, ...) qe_fail(QE_AT(job, place), QE_ERROR_SYNTAX, __VA_ARGS__)

static inline qe_job *qe_job_at(qe_job *job, size_t line, size_t column)
{
    job->error.line = line;
    job->error.column = column;
    return job;
}

/* The length in bytes of the white-space character that starts a text, or 0 if there is none. */
size_t qe_blank_length(const char *text);

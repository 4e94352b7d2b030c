/* Text as people save it, brought to UTF-8. */
#pragma once

#include "base/text.h"

/* It takes UTF-16 by its byte-order mark, and Windows-1252 where the bytes are not UTF-8. The
 * result has no mark. */
const qe_text *qe_decoded(qe_job *job, const void *bytes, size_t length);

/* The same for a string. */
const char *qe_decoded_string(qe_job *job, const char *string);

/* The code point at the start of valid UTF-8, and its bytes. */
uint32_t qe_code_point(const char *text, size_t *length);
void qe_text_add_code_point(qe_job *job, qe_text *text, uint32_t code);

/* A place in UTF-8 text, where a column is a code point. */
typedef struct {
    const char *at;
    size_t line, column;
} qe_cursor;

void qe_cursor_skip(qe_cursor *c, size_t bytes);

/* The bytes of the blank at the start of a text: 0 if there is none. */
size_t qe_blank_length(const char *text);

/* SMT-LIB text that arrives in pieces of any size, and leaves one whole command at a time. */
#pragma once

#include "syntax/decode.h"

typedef struct {
    qe_text *bytes;
    size_t taken, scanned; /* how many of those */
    size_t line, column;   /* of the first that is not taken */
    size_t depth;          /* of the brackets that are open */
    char closer;           /* of the string, quoted symbol or comment that is open; or 0 */
    bool is_in_word;       /* outside all brackets */
    bool is_closed;        /* no more will arrive */
} qe_inbox;

qe_inbox *qe_inbox_new(qe_job *job);
void qe_inbox_add(qe_job *job, qe_inbox *inbox, const char *bytes, size_t length);

/* Some bytes, which last until more are added, and their place in the whole text. */
typedef struct {
    qe_cursor start;
    size_t length;
} qe_piece;

/* The next command, with any comments before it. Its length is 0 if it is not complete yet. A word
 * or a ')' outside all brackets counts as a command, and so does the rest of a closed inbox. */
qe_piece qe_inbox_take(qe_inbox *inbox);

/* Checks on the reader, through the public interface. */
#ifndef TESTS_SYNTAX_READING_H
#define TESTS_SYNTAX_READING_H

#include "support/harness.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline void assert_refused(const char *field, const char *text, qe_status status,
                                  const char *message)
{
    qe_context *context = NULL;
    qe_formula *read = NULL;
    qe_status got = qe_context_new(&context, field);
    if (got == QE_OK)
        got = qe_formula_parse(&read, context, text);
    if (got != status)
        fail_msg("\"%s\" over %s has the status %d", text, field, (int)got);
    assert_contains(qe_last_error(), message);
    assert_null(read);
    qe_context_free(context);
}

#endif

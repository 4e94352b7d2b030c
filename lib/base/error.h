/* Error messages, and each thread's last one. */
#pragma once

#include <stdarg.h>

#include "base/flint.h"
#include "quelim.h"

/* A precondition or an invariant. The tests and the sanitizer builds check these. A release does
 * not, since the library never aborts; there the condition is compiled but not evaluated. */
#ifdef QE_ASSERTIONS
#include <assert.h>
#define QE_ASSERT(condition) assert(condition)
#else
#define QE_ASSERT(condition) ((void)sizeof(!(condition)))
#endif

#define QE_PRINTF(string, first) __attribute__((format(printf, string, first)))

typedef struct {
    size_t line, column; /* the place being read, or zeros */
    char message[320];
} qe_error;

/* Writes the message, after the place if there is one. */
void qe_error_format(qe_error *error, const char *format, va_list arguments) QE_PRINTF(2, 0);

/* Makes it the thread's last error. */
void qe_error_publish(const qe_error *error);

/* Publishes an error found outside any job, and returns `status`. */
qe_status qe_report(qe_status status, const char *format, ...) QE_PRINTF(2, 3);

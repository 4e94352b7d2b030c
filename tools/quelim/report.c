#include "report.h"

#include <stdio.h>
#include <string.h>

#include "watch.h"

enum { COLUMNS_AROUND = 38 };

int complain_of(const char *subject, const char *cause, int exit_status)
{
    watch_end();
    (void)fprintf(stderr, "quelim: %s%s%s\n", subject ? subject : "", subject ? ": " : "", cause);
    return exit_status;
}

static bool starts_column(char byte)
{
    return (byte & 0xc0) != 0x80;
}

/* A long line is cut to the part around the column. */
static void show_place(const char *text, size_t line, size_t column)
{
    for (; line > 1 && *text != '\0'; text++)
        line -= *text == '\n' || (*text == '\r' && text[1] != '\n');
    size_t first = column > 2 * COLUMNS_AROUND ? column - COLUMNS_AROUND : 1, at = 0;
    (void)fputs(first > 1 ? "..." : "   ", stderr);
    for (; strchr("\r\n", *text) == NULL && (at += starts_column(*text)) <= column + COLUMNS_AROUND;
         text++)
        if (at >= first)
            (void)fputc((unsigned char)*text < ' ' ? ' ' : *text, stderr);
    (void)fprintf(stderr, "%s\n   %*s\n", strchr("\r\n", *text) ? "" : "...",
                  (int)(column - first + 1), "^");
}

int exit_status_for(qe_status status)
{
    switch (status) {
    case QE_ERROR_SYNTAX:
    case QE_ERROR_ARGUMENT:
    case QE_ERROR_UNSUPPORTED:
        return EXIT_BAD_INPUT;
    case QE_ERROR_TIMEOUT:
    case QE_ERROR_MEMORY:
    case QE_ERROR_LIMIT:
        return EXIT_LIMIT;
    default:
        return EXIT_FAULT;
    }
}

int report(qe_status status, const char *subject, const char *text)
{
    int exit_status = complain_of(subject, qe_last_error(), exit_status_for(status));
    if (text != NULL && qe_last_error_line() > 0)
        show_place(text, qe_last_error_line(), qe_last_error_column());
    return exit_status;
}

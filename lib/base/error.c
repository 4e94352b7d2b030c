/* Each thread's last error, which is the library's only mutable global state. */
#include "base/error.h"

static _Thread_local qe_error last_error;

void qe_error_format(qe_error *error, const char *format, va_list arguments)
{
    int used = 0;
    if (error->line != 0)
        used = snprintf(error->message, sizeof error->message,
                        "line %zu, column %zu: ", error->line, error->column);
    (void)vsnprintf(error->message + used, sizeof error->message - (size_t)used, format, arguments);
}

void qe_error_publish(const qe_error *error)
{
    last_error = *error;
}

qe_status qe_report(qe_status status, const char *format, ...)
{
    qe_error error = {0};
    va_list arguments;
    va_start(arguments, format);
    qe_error_format(&error, format, arguments);
    va_end(arguments);
    qe_error_publish(&error);
    return status;
}

const char *qe_last_error(void)
{
    return last_error.message;
}

size_t qe_last_error_line(void)
{
    return last_error.line;
}

size_t qe_last_error_column(void)
{
    return last_error.column;
}

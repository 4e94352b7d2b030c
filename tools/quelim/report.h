/* Messages on standard error. Each function returns an exit status. */
#ifndef QUELIM_REPORT_H
#define QUELIM_REPORT_H

#include "options.h"

/* `subject` may be NULL. */
int complain_of(const char *subject, const char *cause, int exit_status);

/* The library's last error. If that has a place in `text`, which may be NULL, the line is shown. */
int report(qe_status status, const char *subject, const char *text);

int exit_status_for(qe_status status);

#endif

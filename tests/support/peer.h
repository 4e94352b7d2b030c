/* Other systems, as independent judges where they are installed. */
#ifndef TESTS_PEER_H
#define TESTS_PEER_H

#include "base/list.h"
#include "base/text.h"

bool program_is_installed(const char *name);

/* The lines that a command prints, as qe_text, when it is given a file that holds `script`. */
const qe_text_list *run_script(qe_job *job, const char *command, const qe_text *script);

#endif

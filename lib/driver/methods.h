/* The table of methods. */
#pragma once

#include "closed/method.h"
#include "real/method.h"

typedef struct {
    const char *name;
    const qe_closed_method *closed; /* NULL for a kind of field that it does not serve */
    const qe_real_method *real;
} qe_method_entry;

/* NULL for a value that is not a qe_method. */
const qe_method_entry *qe_method_entry_of(qe_method method);

bool qe_method_serves(const qe_method_entry *method, bool is_real);

/* Writes the names of the methods for one kind of field, as in "auto, vs or cad". */
void qe_list_methods(char *out, size_t room, bool is_real);

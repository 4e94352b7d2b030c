/* Making a formula over RR short. */
#pragma once

#include "formula/normal.h"

/* As qe_simplify(), which serves the closed fields. */
const qe_node *qe_real_simplify(qe_job *job, const qe_node *node, const qe_node *assumed,
                                uint64_t allowance);

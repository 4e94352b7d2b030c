/* Formulas with a positive infinitesimal. */
#pragma once

#include "formula/signs.h"

/* A formula without `epsilon` that holds where `node` does for all small enough positive values of
 * it. */
const qe_node *qe_for_small(qe_job *job, const qe_node *node, const qe_var *epsilon);

/* Whether a little work shows that some polynomials never vanish together. */
bool qe_never_vanish_together(qe_job *job, const qe_mpolys *polys);

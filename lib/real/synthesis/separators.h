/* Short polynomials that may tell the parts of a set apart as well as longer ones do. */
#pragma once

#include "formula/normal.h"

/* Some that a formula does not have, normalised. */
const qe_mpolys *qe_separators(qe_job *job, const qe_node *node);

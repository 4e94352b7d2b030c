/* Simplification that takes no algebra, and time about linear in the printed formula. */
#pragma once

#include "formula/normal.h"

/* Replaces by a constant each atom whose polynomial the atoms around it have already decided. The
 * formula must be normal and have only = and !=, without quantifiers. */
const qe_node *qe_propagate_atoms(qe_job *job, const qe_node *node);

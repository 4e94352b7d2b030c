/* Writing a member of an ideal as a combination of its generators. */
#pragma once

#include "poly/mpoly.h"
#include "poly/order.h"

/* A cofactor for each generator, such that the sum of the products is `member`. NULL if there are
 * none. No polynomial may be zero, and `vars` must have all their variables. Over QQ this must run
 * under qe_until_lucky(). */
const qe_mpolys *qe_cofactors(qe_job *job, const qe_mpoly *member, const qe_mpolys *generators,
                              const qe_vars *vars);

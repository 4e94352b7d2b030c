/* From points whose numbers are defined over one another to a primitive element, and back. */
#pragma once

#include "algebraic/real.h"
#include "poly/point.h"

/* Those of some numbers that the precision cannot tell from a value. */
qe_real_list *qe_reals_near(qe_job *job, const qe_real_list *reals, arb_srcptr value,
                            slong precision);

/* A point, at the real root `root` of its modulus, which must be irreducible. */
const qe_algebraic *qe_algebraic_at(qe_job *job, const qe_algebraic *point, const qe_real *root);

/* The values of `vars` at a point, with 0 for any that it lacks. */
const qe_algebraic *qe_with_primitive_element(qe_job *job, const qe_real_list *point,
                                              const qe_vars *vars);

/* The sign of a polynomial at a real point. Variables that the point lacks must not occur. */
int qe_algebraic_sign(qe_job *job, const qe_algebraic *point, const qe_mpoly *p);

/* A polynomial in the root of a real point, as a value of `var` with no base and its minimal
 * polynomial. */
qe_real *qe_algebraic_value(qe_job *job, const qe_algebraic *point, const qe_mpoly *value,
                            const qe_var *var);

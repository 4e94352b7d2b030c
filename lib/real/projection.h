/* The parts of Lazard's projection, each as a list of irreducible polynomials. It is valid for any
 * input: McCallum, Parusiński and Paunescu, "Validity proof of Lazard's method for CAD
 * construction". Brown and McCallum, "Enhancements to Lazard's method for cylindrical algebraic
 * decomposition", show that trailing coefficients are needed only for nullifiable polynomials. */
#pragma once

#include "poly/mpoly.h"

/* None for a constant, or for zero. */
const qe_mpolys *qe_irreducibles(qe_job *job, const qe_mpoly *p);

/* These take irreducible polynomials that have `var`. */
const qe_mpolys *qe_lead_and_discriminant(qe_job *job, const qe_mpoly *p, const qe_var *var);
const qe_mpolys *qe_trailing_factors(qe_job *job, const qe_mpoly *p, const qe_var *var);
const qe_mpolys *qe_resultant_factors(qe_job *job, const qe_mpoly *a, const qe_mpoly *b,
                                      const qe_var *var);

/* Whether some coefficient is a constant, so that no line lies in the zeros. */
bool qe_is_never_nullified(qe_job *job, const qe_mpoly *p, const qe_var *var);

/* Absolutely irreducible components. */
#pragma once

#include "groebner/basis.h"

/* Over the algebraic closure a prime's variety is a union of conjugate components. The first of
 * these polynomials is irreducible and in `root` alone, and has a root for each component. At that
 * root the others define the component. The prime's order must be graded, and must not have `root`.
 */
const qe_mpolys *qe_absolute_component(qe_job *job, const qe_basis *prime, const qe_var *root);

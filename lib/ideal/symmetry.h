/* Infinitesimal symmetries of a system.
 *
 * A symmetry here is a derivation D that takes each parameter to an affine form in the parameters,
 * each unknown to one in the unknowns, and each equation to a linear combination of the equations.
 * Its flow is a connected group that maps solutions to solutions. So the flow preserves the image,
 * and every component of the set that the image misses. If f vanishes on such a component, so does
 * D(f). In characteristic p only some derivations have a flow, and only those count. */
#pragma once

#include "groebner/basis.h"

/* A symmetry takes each of `vars` to its image, and the others
 * to zero. */
typedef struct {
    const qe_vars *vars;
    const qe_mpolys *images;
    uint64_t order; /* in characteristic p: its next power kills every variable */
} qe_symmetry;

QE_DEFINE_LIST(qe_symmetries, const qe_symmetry);

/* A basis of the symmetries with coefficients in the prime field, less those that only scale each
 * parameter. Those would give nothing new, since every ideal computed from the equations is
 * homogeneous for them already. */
const qe_symmetries *qe_find_symmetries(qe_job *job, const qe_mpolys *equations,
                                        const qe_vars *unknowns, const qe_vars *parameters);

/* The least ideal that has `p`, contains `ideal`, and is preserved by the symmetries, which must
 * preserve `ideal` too. The generators that it adds are appended to `added`. */
const qe_basis *qe_symmetric_extension(qe_job *job, const qe_symmetries *symmetries,
                                       const qe_basis *ideal, const qe_mpoly *p, qe_mpolys *added);

/* Changes of variables that make a block easier for every method. */
#pragma once

#include "real/method.h"

/* ---- Symmetries (symmetry.c). Each gives a formula with the same projection and an unknown fewer,
 * or NULL if the block does not have that symmetry. ---- */

/* All the polynomials are constant along some direction in the space of the unknowns. */
const qe_node *qe_without_translation(qe_job *job, const qe_block *block);

/* All are homogeneous in the unknowns, for some weights. */
const qe_node *qe_without_scaling(qe_job *job, const qe_block *block);

/* A formula with the same projection and at most three quarters of the terms, in which one of the
 * block's linear forms has become an unknown; or NULL (axes.c). */
const qe_node *qe_along_its_bounds(qe_job *job, const qe_block *block);

/* ---- A name for a function of one unknown (separation.c) ---- */

/* A formula with the same projection, once `name` is eliminated too, in which one unknown meets the
 * others only through that name. NULL if no unknown can be separated so. */
const qe_node *qe_separate_an_unknown(qe_job *job, const qe_block *block, const qe_var *name);

/* ---- Names for coefficients (naming.c) ---- */

/* A block in fresh parameters, which stand for polynomials in the old ones. */
typedef struct {
    const qe_node *node; /* with what is known about the names */
    const qe_vars *names;
    const qe_mpolys *values;
} qe_naming;

/* NULL unless the names are fewer than the parameters, or are as many and lower the degrees. */
const qe_naming *qe_name_coefficients(qe_job *job, const qe_block *block);

/* A formula in the names, as one in the old parameters. */
const qe_node *qe_unnamed(qe_job *job, const qe_naming *naming, const qe_node *node);

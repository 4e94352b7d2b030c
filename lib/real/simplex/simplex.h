/* The method `simplex`, for bound variables that occur only linearly, with numbers for their
 * coefficients. Formulas are normal. */
#pragma once

#include "algebraic/real.h"
#include "linear/solver.h"
#include "real/method.h"

/* ---- Without alternation (simplex.c) ---- */

/* A point where a linear, quantifier-free formula holds, or NULL. */
const qe_real_list *qe_linear_model(qe_job *job, const qe_node *node);

/* After a search with a model: the values of the first `count` coordinates, which are variables. */
const qe_real_list *qe_linear_point(qe_job *job, const qe_linear_solver *s,
                                    const qe_coordinates *space, size_t count);

/* Whether the simplex can decide a non-linear formula. If so, it sets a model, or NULL for none. */
bool qe_decide_by_linearising(qe_job *job, const qe_node *node, const qe_real_list **model);

/* Eliminates a block whose variables satisfy qe_is_linear_in(). */
const qe_node *qe_eliminate_linear(qe_job *job, const qe_block *block);

/* ---- Any formula (alternation.c) ---- */

/* Eliminates all the quantifiers of a formula whose bound variables are all like that. */
const qe_node *qe_eliminate_by_models(qe_job *job, const qe_node *node);

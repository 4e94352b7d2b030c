/* A search for a real model that learns from conflicts, after Jovanovic and de Moura's "Solving
 * non-linear arithmetic". Formulas are normal and quantifier-free. */
#pragma once

#include "algebraic/real.h"
#include "formula/normal.h"

typedef struct qe_search qe_search;

QE_DEFINE_LIST(qe_search_list, qe_search);

/* Values are given to `parameters` by the caller, and then to `unknowns` in turn. A search that was
 * stopped by qe_attempt() may be run again, and keeps what it has learnt. */
qe_search *qe_search_new(qe_job *job, const qe_node *node, const qe_vars *parameters,
                         const qe_vars *unknowns);

/* Without parameters: a point where the formula holds, or NULL. */
const qe_real_list *qe_search_model(qe_job *job, qe_search *s);

/* Whether the formula has a model above a point of the parameters. It adds irreducible polynomials
 * to `reasons`: the answer is the same on the point's cell in any decomposition for them and for
 * those of the earlier calls. */
bool qe_search_above(qe_job *job, qe_search *s, const qe_real_list *point, qe_mpolys *reasons);

/* The same as qe_search_model(), by several searches in turns (portfolio.c). */
const qe_real_list *qe_real_model(qe_job *job, const qe_node *node);

/* NLSAT: Jovanović and de Moura, "Solving Non-Linear Arithmetic". It is conflict-driven clause
 * learning (CDCL) that also gives the real variables values, one at a time. When a variable has no
 * value left, it learns a clause that excludes a whole region around the earlier values. Formulas
 * are normal and quantifier-free. */
#pragma once

#include "algebraic/real.h"
#include "formula/normal.h"

typedef struct qe_nlsat qe_nlsat;

/* The caller gives values to `parameters`, and the solver to `unknowns`, in that order. A solver
 * that qe_attempt() has stopped may be run again, and keeps its learned clauses. */
qe_nlsat *qe_nlsat_new(qe_job *job, const qe_node *node, const qe_vars *parameters,
                       const qe_vars *unknowns);

/* For two solvers of one formula. */
bool qe_nlsat_have_same_order(const qe_nlsat *a, const qe_nlsat *b);

/* For a solver without parameters: a point where the formula holds, or NULL. */
const qe_real_list *qe_nlsat_model(qe_job *job, qe_nlsat *s);

/* A solver for many questions about one formula, which share what it learns. Each asks for a point
 * where some further conjuncts hold too. `order` has the variables of them all. */
qe_nlsat *qe_nlsat_for_questions(qe_job *job, const qe_node *node, const qe_vars *order);
const qe_real_list *qe_nlsat_model_with(qe_job *job, qe_nlsat *s, const qe_nodes *conjuncts);

/* Whether the formula has a model above a point of the parameters. It adds irreducible polynomials
 * to `reasons`. In any CAD for the reasons of all calls so far, the answer is the same throughout
 * the point's cell. */
bool qe_nlsat_above(qe_job *job, qe_nlsat *s, const qe_real_list *point, qe_mpolys *reasons);

/* A model or NULL, from solvers that try several orders of the variables (portfolio.c). */
const qe_real_list *qe_nlsat_in_turns(qe_job *job, const qe_node *node);

/* The interface of a method that eliminates existential quantifiers over the reals. Every formula
 * here is normal and quantifier-free. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

/* "There are values of `bound` where `node` holds." An answer is needed only where the atoms in
 * `assumed` hold. */
typedef struct {
    const qe_vars *bound;
    const qe_node *node;
    const qe_nodes *assumed;
} qe_block;

typedef struct {
    /* An equivalent formula with fewer bound variables, or with lower degrees in them. It is NULL
     * for a method that only decides sentences. */
    const qe_node *(*project)(qe_job *job, const qe_block *block);

    /* Optional: whether a formula holds somewhere. Without it, sentences are projected too. */
    bool (*satisfiable)(qe_job *job, const qe_node *node);

    /* Optional: a list of one model of the formula, or of none. Without it, NLSAT is used. */
    const qe_algebraic_list *(*model)(qe_job *job, const qe_vars *vars, const qe_node *node);

    /* Optional: the non-empty sign cells of polynomials. Without it, they are tested one by one. */
    const qe_nodes_list *(*cells)(qe_job *job, const qe_mpolys *polys);

    /* Whether linear formulas go to real/simplex/ whole, and are not taken apart first. */
    bool uses_simplex;
} qe_real_method;

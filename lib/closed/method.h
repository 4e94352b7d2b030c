/* The interface of a method that eliminates existential quantifiers over a closed field. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

typedef const qe_node *qe_projection(qe_job *job, const qe_system *system);

typedef struct {
    /* A normal, quantifier-free formula in the parameters that is equivalent to the system. Each
     * of the system's equations and inequations has a bound variable. A method that takes one
     * variable at a time may leave the others in its answer. */
    qe_projection *project;

    /* The dimension of the solutions, and one of them, for a solvable system without parameters. */
    slong (*dimension)(qe_job *job, const qe_system *system);
    const qe_algebraic *(*witness)(qe_job *job, const qe_system *system);

    /* Optional: whether a normal, quantifier-free formula holds somewhere. Without it, sentences
     * are split into systems too. */
    bool (*satisfiable)(qe_job *job, const qe_node *node);

    /* Optional: the answer for conjuncts that include a disjunction, or NULL to have that split. */
    const qe_node *(*project_unsplit)(qe_job *job, const qe_vars *bound, const qe_nodes *conjuncts);

    bool splits_into_cells; /* a disjunction is split into Heintz's cells, not case by case */
    bool avoids_bases; /* then the driver uses `project`, and no basis, to test for emptiness */
} qe_closed_method;

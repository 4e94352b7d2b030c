/* The interface of a method that eliminates one block of existential quantifiers. */
#ifndef QE_PROJECT_METHOD_H
#define QE_PROJECT_METHOD_H

#include "formula/normal.h"
#include "poly/point.h"

/* "There are values of `bound` where a normal, quantifier-free formula holds." An answer is needed
 * only where the atoms in `assumed` hold. */
typedef struct {
    const qe_vars *bound;
    const qe_node *node;
    const qe_nodes *assumed;
} qe_block;

typedef struct {
    const char *name;

    /* A normal, quantifier-free formula in the parameters that is equivalent to the system. Each
     * of its equations and inequations has a bound variable. A method that takes one at a time
     * may leave the others in its answer. */
    const qe_node *(*project)(qe_job *job, const qe_system *system);

    /* What a method over RR has instead. It too may leave bound variables. */
    const qe_node *(*project_real)(qe_job *job, const qe_block *block);

    /* Optional: whether any normal, quantifier-free formula holds somewhere. Without it, sentences
     * are split into systems too. */
    bool (*satisfiable)(qe_job *job, const qe_node *node);

    /* Optional: the answer for conjuncts that include a disjunction, or NULL to have that split. */
    const qe_node *(*project_unsplit)(qe_job *job, const qe_vars *bound, const qe_nodes *conjuncts);

    /* Whether a disjunction is split into Heintz's cells, instead of case by case. */
    bool splits_into_cells;

    /* Whether the driver too must keep from Groebner bases, and ask `project` what is empty. */
    bool avoids_bases;

    /* For a system that has no parameters, and has a solution. */
    slong (*dimension)(qe_job *job, const qe_system *system);
    const qe_algebraic *(*witness)(qe_job *job, const qe_system *system);
} qe_projector;

extern const qe_projector qe_cgs_projector, qe_gcd_projector, qe_grigoriev_projector,
    qe_ierardi_projector;

/* Projections that other methods combine: CGS-QE with a rival or NULL, and that of image.c. */
struct qe_segment_rival;
const qe_node *qe_project_by_segments(qe_job *job, const qe_system *system,
                                      const struct qe_segment_rival *rival);
const qe_node *qe_project_by_images(qe_job *job, const qe_system *system);

#endif

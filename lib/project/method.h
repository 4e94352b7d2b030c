/* The interface of a method that eliminates one block of existential quantifiers. */
#ifndef QE_PROJECT_METHOD_H
#define QE_PROJECT_METHOD_H

#include "formula/normal.h"
#include "poly/point.h"

typedef struct {
    const char *name;

    /* A normal, quantifier-free formula in the parameters that is equivalent to the system. Each
     * of its equations and inequations has a bound variable. */
    const qe_node *(*project)(qe_job *job, const qe_system *system);

    /* Optional: whether any normal, quantifier-free formula holds somewhere. Without it, sentences
     * are split into systems too. */
    bool (*satisfiable)(qe_job *job, const qe_node *node);

    /* Optional: the answer for conjuncts that include a disjunction, or NULL to have that split. */
    const qe_node *(*project_unsplit)(qe_job *job, const qe_list *bound, const qe_list *conjuncts);

    /* For a system that has no parameters, and has a solution. */
    slong (*dimension)(qe_job *job, const qe_system *system);
    const qe_algebraic *(*witness)(qe_job *job, const qe_system *system);
} qe_projector;

extern const qe_projector qe_cgs_projector, qe_ierardi_projector, qe_image_projector;

#endif

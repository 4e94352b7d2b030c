/* The interface of a method that eliminates one block of existential quantifiers. */
#ifndef QE_PROJECT_METHOD_H
#define QE_PROJECT_METHOD_H

#include "formula/normal.h"

/* "There are values of `bound` where all `equations` vanish and none of `inequations` does."
 * Each of those polynomials has a bound variable. */
typedef struct {
    const qe_list *bound; /* as written */
    const qe_list *equations, *inequations;

    /* Polynomials in the parameters alone. The answer is needed only where these are zero and
     * non-zero, which a method may use or ignore. */
    const qe_list *assumed_zero, *assumed_nonzero;
} qe_system;

typedef struct {
    const char *name;

    /* A normal, quantifier-free formula in the parameters that is equivalent to the system. */
    const qe_node *(*project)(qe_job *job, const qe_system *system);

    /* Optional: whether any normal, quantifier-free formula holds somewhere. Without it, sentences
     * are split into systems too. */
    bool (*satisfiable)(qe_job *job, const qe_node *node);
} qe_projector;

extern const qe_projector qe_cgs_projector, qe_image_projector;

#endif

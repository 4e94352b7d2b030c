/* Many unknowns and few parameters. The truth of a block can change only on some walls in the space
 * of the parameters, which are critical values of the projection. Lazard and Rouillier, "Solving
 * parametric polynomial systems", call their union a discriminant variety. */
#pragma once

#include "algebraic/real.h"
#include "groebner/basis.h"
#include "real/method.h"

/* ---- Critical points (loci.c) ---- */

typedef struct {
    const qe_vars *parameters;
    qe_basis_list *loci;     /* in graded orders; the walls are their projections */
    const qe_node *closure;  /* a point of a locus matters only if this holds there */
    bool is_closed, is_open; /* whether the projection of the block is known to be */
    bool has_bounded_fibres;
    bool has_bounded_unknowns; /* by one bound for all values of the parameters */
} qe_critical_loci;

/* For a conjunction of atoms; false for any other block. */
bool qe_find_critical_loci(qe_job *job, const qe_block *block, const qe_vars *parameters,
                           qe_critical_loci *found);

/* Whether a conjunction of equations and weak inequalities, in its unknowns and parameters, has
 * independent gradients wherever some of them vanish, and projects openly almost everywhere. */
bool qe_is_manifold_with_corners(qe_job *job, const qe_block *block);

/* The real values of the first variable on a locus, each with its minimal polynomial. Those at
 * which no real point satisfies `closure` may be left out. NULL if it has every value (values.c).
 */
const qe_real_list *qe_critical_values(qe_job *job, const qe_basis *locus, const qe_node *closure);

/* ---- Fibres (fibre.c) ---- */

/* Whether a formula without parameters holds somewhere. `models` is a list of points that earlier
 * calls have found, at first empty. */
bool qe_fibre_has_point(qe_job *job, const qe_node *node, qe_objects *models);

/* Whether a formula holds at a point, whatever the values of any variables that the point lacks. */
bool qe_holds_at(qe_job *job, const qe_node *node, const qe_real_list *point);

/* ---- Elimination. Each gives NULL for a block that it does not take. ---- */

/* A conjunction of atoms with one parameter, unless every value of that is critical (line.c). */
const qe_node *qe_project_onto_line(qe_job *job, const qe_block *block, const qe_var *parameter);

/* A manifold with corners and bounded fibres, with two parameters (plane.c). */
const qe_node *qe_project_onto_plane(qe_job *job, const qe_block *block, const qe_vars *parameters);

/* Either of those (discriminant.c). */
const qe_node *qe_project_by_critical_values(qe_job *job, const qe_block *block);

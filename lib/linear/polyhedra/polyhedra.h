/* Projecting convex polyhedra, which may be unbounded, thin or partly open. Each function here
 * eliminates the coordinates in `bound`. */
#pragma once

#include "linear/simplex.h"

/* The projection of a non-empty polyhedron, with no redundant constraint (project.c). */
const qe_constraints *qe_project_polyhedron(qe_job *job, const qe_constraints *polyhedron,
                                            qe_range bound);

/* Two ways to that. The first suits sparse systems, and the second few other coordinates. */
const qe_constraints *qe_project_by_combining(qe_job *job, const qe_constraints *polyhedron,
                                              qe_range bound);
const qe_constraints *qe_project_by_hull(qe_job *job, const qe_constraints *polyhedron,
                                         qe_range bound);

/* A part of the projection that contains a given point's, and that has no more constraints than the
 * polyhedron. All its points together give only finitely many such parts (fourier.c). */
const qe_constraints *qe_project_around(qe_job *job, const qe_constraints *polyhedron,
                                        qe_range bound, const qe_rationals *point);

/* ---- One coordinate (fourier.c) ---- */

/* Constraints by what they say of a coordinate. */
typedef struct {
    uint32_t coordinate;
    const qe_constraint *equation; /* the shortest that has it, or NULL */
    qe_constraints *sides[2];      /* the others that have it, by qe_side */
    qe_constraints *rest;
} qe_split;

qe_split qe_split_by(qe_job *job, const qe_constraints *constraints, uint32_t coordinate);

/* The constraints that replace those with the coordinate, by Fourier and Motzkin's rule. */
qe_constraints *qe_combinations(qe_job *job, const qe_split *split);

/* ---- Cheap steps (sparse.c) ---- */

typedef struct {
    qe_constraints *left;
    qe_constraints_list *dropped; /* for each eliminated coordinate in turn, its constraints */
    qe_index_bag *order;          /* those coordinates */
} qe_reduction;

/* Eliminates the coordinates that can go without enlarging the system, in nearly linear time. The
 * polyhedron may be empty. Of parallel constraints it keeps the tightest, and it drops trivial
 * ones. */
qe_reduction qe_eliminate_sparse(qe_job *job, const qe_constraints *polyhedron, qe_range bound);

/* Given a point of what is left, gives the eliminated coordinates simple values. */
void qe_extend_point(qe_job *job, const qe_reduction *reduction, qe_rationals *point);

/* ---- Linear programmes (redundancy.c) ---- */

/* A simplex at a point of a non-empty polyhedron. */
qe_simplex *qe_simplex_of(qe_job *job, const qe_constraints *polyhedron);

/* `kept`, and as few of `doubtful` as describe the same non-empty polyhedron. */
const qe_constraints *qe_without_redundant(qe_job *job, const qe_constraints *kept,
                                           const qe_constraints *doubtful);

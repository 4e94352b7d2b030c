/* Cylindrical algebraic decomposition, with Lazard's projection. Formulas are normal and
 * quantifier-free. */
#pragma once

#include "base/map.h"
#include "formula/signs.h"
#include "real/stack.h"

/* ---- Projection factors (cylinder.c) ---- */

typedef struct {
    const qe_mpoly *poly;
    size_t level, index; /* among those of its level */
} qe_factor;

QE_DEFINE_LIST(qe_factor_list, const qe_factor);
QE_DEFINE_LIST(qe_factor_levels, qe_factor_list);

/* Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_vars *vars;      /* one for each level */
    qe_factor_levels *levels; /* lists of qe_factor */
    size_t *projected;        /* how many of each */
    qe_map *known;
} qe_cylinder;

qe_cylinder qe_cylinder_new(qe_job *job, const qe_vars *vars);

/* Adds irreducible polynomials, and says if any was new. */
bool qe_cylinder_add(qe_job *job, const qe_cylinder *c, const qe_mpolys *irreducibles);

/* Adds the projections of all that has been added. */
void qe_cylinder_project(qe_job *job, const qe_cylinder *c);

/* A cell, with the signs of its own level's factors. The one cell with no coordinates is NULL. */
typedef struct qe_cell {
    const struct qe_cell *below;
    const qe_mpolys *sections; /* for each of its stack's, the simplest polynomial with that root */
    size_t level, place;
    uint8_t signs[];
} qe_cell;

/* The stack above a cell. Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_cell *base;
    const qe_real_list *point;
    const qe_mpolys *sections;
    qe_stack stack;
} qe_lifting;

qe_lifting qe_cylinder_lift(qe_job *job, const qe_cylinder *c, const qe_cell *base,
                            const qe_real_list *point);
const qe_cell *qe_cell_at(qe_job *job, const qe_lifting *lifting, size_t place);

/* Any sign is possible for a factor of a higher level. */
qe_signs qe_signs_on_cell(const qe_factor *factor, const qe_cell *cell);
qe_truth qe_truth_on_cell(qe_job *job, const qe_cylinder *c, const qe_cell *cell,
                          const qe_node *node);

/* ---- Answers (solution.c) ---- */

/* The truth of the problem at a point of the parameters. It may add irreducible polynomials in them
 * to `reasons`, if the decomposition needs those for the truth to be the same on each cell. */
typedef bool qe_cell_oracle(qe_job *job, const void *data, const qe_cell *cell,
                            const qe_real_list *point, qe_mpolys *reasons);

typedef struct {
    const qe_cylinder *cylinder;
    size_t parameter_count;
    const qe_node *node, *assumed; /* with irreducible polynomials */
    qe_cell_oracle *oracle;
    const void *data;
    bool is_pure; /* the oracle gives no reasons and keeps no state, so threads may share it */
} qe_cell_problem;

/* Sign conditions on the parameters that hold just where the oracle says so. */
const qe_node *qe_solution_formula(qe_job *job, const qe_cell_problem *problem);

/* ---- Elimination of `exists bound`, right where `assumed` holds (cad.c) ---- */

/* Projects everything first, and lifts only until each cell's truth is known. */
const qe_node *qe_cad_eliminate(qe_job *job, const qe_vars *bound, const qe_node *node,
                                const qe_node *assumed);

/* Decomposes only the parameters' space, by the polynomials that a model search gives as its
 * reasons. It uses the n-th order of qe_order_to_try(). */
const qe_node *qe_cad_by_nlsat(qe_job *job, const qe_vars *bound, const qe_node *node,
                               const qe_node *assumed, size_t n);

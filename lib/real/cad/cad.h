/* Cylindrical algebraic decomposition, with Lazard's projection. Formulas are normal and
 * quantifier-free. */
#pragma once

#include "base/map.h"
#include "formula/signs.h"
#include "real/method.h"
#include "real/nlsat/nlsat.h"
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
    qe_factor_levels *levels; /* a factor is at the level of its last variable */
    size_t *projected;        /* how many factors of each level have been projected */
    qe_map *known;
} qe_cylinder;

qe_cylinder qe_cylinder_new(qe_job *job, const qe_vars *vars);
void qe_cylinder_add(qe_job *job, const qe_cylinder *c, const qe_mpolys *irreducibles);

bool qe_cylinder_has(qe_job *job, const qe_cylinder *c, const qe_mpolys *irreducibles);
const qe_mpolys *qe_factors_at(qe_job *job, const qe_cylinder *c, size_t level);

/* Adds the projections of all that has been added. */
void qe_cylinder_project(qe_job *job, const qe_cylinder *c);

/* A cell, with the signs of its own level's factors. The one cell with no coordinates is NULL. */
typedef struct qe_cell {
    const struct qe_cell *below;
    const qe_mpolys *sections; /* the simplest polynomial for each root of its stack */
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

/* ---- Cells with the same signs (apart.c) ---- */

typedef struct {
    const qe_cylinder *cylinder;
    const qe_stack *axis;  /* the first */
    qe_mpolys *separators; /* which are to join the cylinder */
    size_t *last_cut;      /* the sector of that axis where the latest separator is, or 0 */
} qe_separation;

/* Adds polynomials that are a step towards different signs on two cells of one depth. */
void qe_tell_apart(qe_job *job, const qe_separation *s, const qe_cell *a, const qe_cell *b);

/* ---- Adjacency in the plane (box.c) ---- */

/* Two rationals around `x`, so near that none of `cuts` but x is between them, and that no curve
 * crosses the horizontal lines at the rationals `low` and `high`, which must miss the curves at x.
 * If at most one point of the curves lies between those at x, each cell in that box touches it. */
const qe_real_list *qe_sides_of_box(qe_job *job, const qe_mpolys *curves, const qe_real_list *cuts,
                                    qe_real *x, const qe_real *low, const qe_real *high);

/* ---- Elimination (cad.c, solution.c) ---- */

typedef struct {
    const qe_cylinder *cylinder;
    size_t parameter_count;
    const qe_node *node, *assumed; /* with irreducible polynomials */
    qe_nlsat *nlsat;               /* decides the cells of the parameters; if NULL, lifting does */

    /* Instead of a formula, this may decide the sample point of each cell. */
    bool (*decide)(qe_job *job, const qe_real_list *point, const void *data);
    const void *data;
} qe_cell_problem;

/* Whether the formula holds somewhere above a cell with that sample point, by lifting. */
bool qe_holds_above(qe_job *job, const qe_cell_problem *problem, const qe_cell *cell,
                    const qe_real_list *point);

/* Sign conditions on the parameters that hold just where the formula has a model. */
const qe_node *qe_solution_formula(qe_job *job, const qe_cell_problem *problem);

/* The same, in a way that qe_attempt() may stop. It then goes on from about where it was. */
typedef struct qe_cad_progress qe_cad_progress;

qe_cad_progress *qe_cad_progress_new(qe_job *job);
const qe_node *qe_resume_solution(qe_job *job, const qe_cell_problem *problem,
                                  qe_cad_progress *progress);

/* Projects everything first, and lifts only until each cell's truth is known. */
const qe_node *qe_cad_eliminate(qe_job *job, const qe_block *block);

/* Decomposes only the parameters' space, by the polynomials in NLSAT's explanations. It uses the
 * n-th of a sequence of orders. */
const qe_node *qe_cad_by_nlsat(qe_job *job, const qe_block *block, size_t n);

/* The problem that this solves. Its parts belong to the present scope. */
const qe_cell_problem *qe_nlsat_cell_problem(qe_job *job, const qe_block *block, size_t n);

/* The same for several orders, which take turns (portfolio.c). */
const qe_node *qe_cad_in_turns(qe_job *job, const qe_block *block);

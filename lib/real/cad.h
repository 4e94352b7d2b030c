/* Cylindrical algebraic decomposition, with Lazard's projection. Formulas are normal and
 * quantifier-free. */
#ifndef QE_REAL_CAD_H
#define QE_REAL_CAD_H

#include "base/map.h"
#include "formula/signs.h"
#include "real/stack.h"

/* ---- Projection factors (cylinder.c) ---- */

typedef struct {
    const qe_mpoly *poly;
    size_t level;
    qe_signs signs; /* on the cell being visited */
} qe_factor;

/* Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_list *vars; /* one for each level */
    qe_list *levels;     /* lists of qe_factor */
    size_t *projected;   /* how many of each */
    qe_map *known;
} qe_cylinder;

qe_cylinder qe_cylinder_new(qe_job *job, const qe_list *vars);

/* Adds irreducible polynomials, and says if any was new. */
bool qe_cylinder_add(qe_job *job, const qe_cylinder *c, const qe_list *irreducibles);

/* Adds the projections of all that has been added. */
void qe_cylinder_project(qe_job *job, const qe_cylinder *c);

/* The stack above a point, and the point of one place in it, whose signs the factors take. With the
 * place QE_NOT_FOUND they take any sign again. */
qe_stack qe_cylinder_stack(qe_job *job, const qe_cylinder *c, const qe_list *point);
void qe_cylinder_enter(qe_job *job, const qe_cylinder *c, size_t level, const qe_stack *stack,
                       size_t place);

/* The truth of a formula on the cell being visited. */
qe_truth qe_cylinder_truth(qe_job *job, const qe_cylinder *c, const qe_node *node);

/* ---- Answers (solution.c) ---- */

/* The truth of the problem at a point of the parameters. It may add irreducible polynomials in them
 * to `reasons`, if the decomposition needs those for the truth to be the same on each cell. */
typedef bool qe_cell_oracle(qe_job *job, const void *data, const qe_list *point, qe_list *reasons);

typedef struct {
    const qe_cylinder *cylinder;
    size_t parameter_count;
    const qe_node *node, *assumed; /* with irreducible polynomials */
    qe_cell_oracle *oracle;
    const void *data;
} qe_cell_problem;

/* Sign conditions on the parameters that hold just where the oracle says so. */
const qe_node *qe_solution_formula(qe_job *job, const qe_cell_problem *problem);

/* ---- Elimination of `exists bound`, right where `assumed` holds (cad.c) ---- */

/* Projects everything first, and lifts only until each cell's truth is known. */
const qe_node *qe_cad_eliminate(qe_job *job, const qe_list *bound, const qe_node *node,
                                const qe_node *assumed);

/* Decomposes only the parameters' space, by the polynomials that a model search gives as its
 * reasons. It uses the n-th order of qe_order_to_try(). */
const qe_node *qe_cad_by_search(qe_job *job, const qe_list *bound, const qe_node *node,
                                const qe_node *assumed, size_t n);

#endif

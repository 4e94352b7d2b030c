/* From any formula to a short one without quantifiers. */
#pragma once

#include "driver/methods.h"

/* Eliminates all quantifiers by the job's method. The answer of qe_eliminate_under() need be right
 * only where `assumed` holds (driver.c). */
const qe_node *qe_eliminate_all(qe_job *job, const qe_node *node);
const qe_node *qe_eliminate_under(qe_job *job, const qe_node *node, const qe_node *assumed);

/* ---- Sets (sets.c) ---- */

/* qe_until_lucky(), with random choices that depend on a formula. */
void *qe_run_seeded(qe_job *job, qe_task *task, const qe_node *node, const void *argument);

/* The normal form, after elimination if that is needed. */
const qe_node *qe_quantifier_free(qe_job *job, const qe_node *node);

/* The cells of any quantifier-free formula's polynomials, as closed/heintz/cells.h gives them. */
const qe_nodes_list *qe_formula_cells(qe_job *job, const qe_node *node);

/* Lists of qe_algebraic. Over RR the first meets every component. The second has at most one. */
const qe_algebraic_list *qe_sample_set(qe_job *job, const qe_opened *set);
const qe_algebraic_list *qe_model_of_set(qe_job *job, const qe_opened *set);
slong qe_set_dimension(qe_job *job, const qe_opened *set);

/* A qe_consistency_test by a method. */
bool qe_is_consistent(qe_job *job, const qe_nodes *atoms, const void *method_entry);

/* Heintz's cells: the non-empty sets on which each of some polynomials is zero, or is not. */
#pragma once

#include "formula/normal.h"

/* Whether a conjunction of atoms holds somewhere. It may run on any thread. */
typedef bool qe_consistency_test(qe_job *job, const qe_nodes *atoms, const void *data);

/* Each cell is a list with one atom for each polynomial. Those must be distinct, normalised and not
 * constant. */
const qe_nodes_list *qe_enumerate_cells(qe_job *job, const qe_mpolys *polys,
                                        qe_consistency_test *is_consistent, const void *data);

/* The disjunction of the cells on which a normal formula in their polynomials holds. If `widens` is
 * set, each cell drops the atoms that are not needed to imply the formula. */
const qe_node *qe_union_of_cells(qe_job *job, const qe_nodes_list *cells, const qe_node *node,
                                 bool widens);

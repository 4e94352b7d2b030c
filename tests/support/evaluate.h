/* A check on formulas that trusts nothing but the arithmetic of polynomials. */
#ifndef TESTS_EVALUATE_H
#define TESTS_EVALUATE_H

#include "formula/node.h"

/* Whether two normal, quantifier-free formulas differ at one of a few points over the ground
 * field. The points are often zeros of their polynomials, where mistakes are likeliest. */
bool differ_at_some_point(qe_job *job, const qe_node *a, const qe_node *b);

#endif

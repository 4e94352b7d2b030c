/* The answer to a question about solutions, as a list of cases. All these are records. */
#pragma once

#include "formula/expression.h"
#include "formula/node.h"

/* `left relation right`, where the left is the unknown itself, or a polynomial collected in it. */
typedef struct {
    const qe_var *unknown;
    const qe_expr *left, *right;
    const qe_mpoly *poly; /* of which the right side is a root in the unknown; or NULL */
    qe_relation relation;
} qe_restriction;

QE_DEFINE_LIST(qe_restrictions, const qe_restriction);

enum { QE_INFINITELY_MANY = 0 };

typedef struct {
    const qe_node *condition;
    const qe_restrictions *restrictions; /* by unknown, and a lower bound before an upper one */
    const qe_expr *value;                /* an optimum, or NULL */
    qe_case_kind kind;
    uint64_t count; /* of solutions; for the kind QE_CASE_SOLUTIONS, it may be QE_INFINITELY_MANY */
} qe_case;

QE_DEFINE_LIST(qe_case_list, const qe_case);

/* `unknown relation value`, and for a polynomial that stays whole, `p relation 0`. */
const qe_restriction *qe_bounded_by(qe_job *job, const qe_var *unknown, qe_relation relation,
                                    const qe_expr *value, const qe_mpoly *poly);
const qe_restriction *qe_collected_in(qe_job *job, const qe_var *unknown, qe_relation relation,
                                      const qe_mpoly *p);

bool qe_restrictions_equal(const qe_restrictions *a, const qe_restrictions *b);

const qe_case *qe_case_new(qe_job *job, qe_case contents);

/* Adds a case of solutions, or widens the condition of one that says the same. */
void qe_add_solutions(qe_job *job, qe_case_list *cases, const qe_node *condition,
                      const qe_restrictions *restrictions, uint64_t count);

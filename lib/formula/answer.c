/* Builds and merges cases. */
#include "formula/answer.h"

#include "formula/normal.h"

static const qe_restriction *restriction_new(qe_job *job, qe_restriction contents)
{
    qe_restriction *r = QE_RECORD(job, qe_restriction, 4);
    *r = (qe_restriction){qe_retain(contents.unknown), qe_retain(contents.left),
                          qe_retain(contents.right), qe_retain(contents.poly), contents.relation};
    return r;
}

const qe_restriction *qe_bounded_by(qe_job *job, const qe_var *unknown, qe_relation relation,
                                    const qe_expr *value, const qe_mpoly *poly)
{
    const qe_expr *left = qe_expr_poly(job, qe_mpoly_var(job, poly->field, unknown));
    return restriction_new(job, (qe_restriction){unknown, left, value, poly, relation});
}

const qe_restriction *qe_collected_in(qe_job *job, const qe_var *unknown, qe_relation relation,
                                      const qe_mpoly *p)
{
    return restriction_new(job, (qe_restriction){unknown, qe_expr_collected(job, p, unknown),
                                                 qe_expr_poly(job, qe_mpoly_int(job, p->field, 0)),
                                                 NULL, relation});
}

bool qe_restrictions_equal(const qe_restrictions *a, const qe_restrictions *b)
{
    bool equal = a->length == b->length;
    for (size_t i = 0; equal && i < a->length; i++)
        equal = a->items[i]->relation == b->items[i]->relation &&
                qe_expr_equal(a->items[i]->left, b->items[i]->left) &&
                qe_expr_equal(a->items[i]->right, b->items[i]->right);
    return equal;
}

const qe_case *qe_case_new(qe_job *job, qe_case contents)
{
    const qe_restrictions *restrictions =
        contents.restrictions != NULL ? contents.restrictions : qe_restrictions_new(job);
    qe_case *c = QE_RECORD(job, qe_case, 3);
    *c = (qe_case){qe_retain(contents.condition), qe_retain(restrictions),
                   qe_retain(contents.value), contents.kind, contents.count};
    return c;
}

void qe_add_solutions(qe_job *job, qe_case_list *cases, const qe_node *condition,
                      const qe_restrictions *restrictions, uint64_t count)
{
    qe_case added = {condition, restrictions, NULL, QE_CASE_SOLUTIONS, count};
    qe_spend(job, 30 * cases->length);
    for (size_t i = 0; i < cases->length; i++)
        if (cases->items[i]->count == count &&
            qe_restrictions_equal(cases->items[i]->restrictions, restrictions)) {
            added.condition = qe_or(job, cases->items[i]->condition, condition);
            QE_ASSIGN(cases->items[i], qe_case_new(job, added));
            return;
        }
    qe_case_list_push(job, cases, qe_case_new(job, added));
}

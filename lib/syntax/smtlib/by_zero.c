/* How the reader records division by zero, and evaluates it in a model. */
#include "algebraic/primitive.h"
#include "syntax/smtlib/terms.h"

const qe_mpoly *qe_zero_value(qe_job *job, qe_zero_entry_list *table, const qe_mpoly *n)
{
    qe_spend(job, 10 * table->length);
    QE_EACH (const qe_zero_entry, known, table)
        if (qe_mpoly_equal(known->numerator, n))
            return known->value;
    qe_zero_entry *entry = QE_RECORD(job, qe_zero_entry, 2);
    entry->numerator = qe_retain(n);
    entry->value = qe_retain(qe_mpoly_var(job, job->field, qe_var_fresh(job)));
    qe_zero_entry_list_push(job, table, entry);
    return entry->value;
}

const qe_node *qe_zero_atom(qe_job *job, const qe_var *f, const qe_mpoly *t, const qe_mpoly *n)
{
    const qe_mpoly *product = qe_mpoly_mul(job, qe_mpoly_var(job, job->field, f), n);
    return qe_node_atom(job, qe_mpoly_sub(job, t, product), QE_RELATION_EQ);
}

/* The polynomial is c*(t - f*n) for a constant c. */
qe_zero_entry qe_zero_atom_parts(qe_job *job, const qe_var *f, const qe_mpoly *p)
{
    const qe_mpoly *one = qe_mpoly_int(job, job->field, 1);
    const qe_mpoly *ct = qe_mpoly_substitute(job, p, f, qe_mpoly_int(job, job->field, 0));
    const qe_mpoly *cn = qe_mpoly_sub(job, ct, qe_mpoly_substitute(job, p, f, one));
    QE_ASSERT(ct->vars->length == 1);
    const qe_var *t = ct->vars->items[0];
    const qe_mpoly *c = qe_mpoly_substitute(job, ct, t, one);
    return (qe_zero_entry){qe_mpoly_mul(job, cn, qe_mpoly_inverse(job, c)),
                           qe_mpoly_var(job, job->field, t)};
}

const qe_mpoly *qe_zero_default(qe_job *job, const qe_zero_function *f, const qe_mpoly *n)
{
    const qe_mpoly *value = qe_mpoly_int(job, job->field, 0);
    QE_EACH (const qe_mpoly, coefficient, f->coefficients)
        value = qe_mpoly_add(job, qe_mpoly_mul(job, value, n), coefficient);
    return value;
}

const qe_mpoly *qe_zero_value_in_model(qe_job *job, const qe_reader *r, const qe_mpoly *n)
{
    QE_EACH (const qe_zero_entry, known, r->f_in_model->table)
        if (qe_algebraic_sign(job, r->model, qe_mpoly_sub(job, known->numerator, n)) == 0)
            return known->value;
    if (r->f_in_model->coefficients == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the model does not fix this division by zero; assert that it equals a new "
                "constant, check again, and ask for that constant");
    return qe_zero_default(job, r->f_in_model, n);
}

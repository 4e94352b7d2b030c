/* The resultant as Macaulay's quotient. Where the minor vanishes, the forms are perturbed as in
 * Canny, "Generalised characteristic polynomials". */
#include "poly/terms.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"
#include "resultant/macaulay.h"

/* A Schur complement first eliminates the leading rows. If those have many parameters, that swells
 * the other entries, so a small matrix then takes a plain determinant. */
enum { MOST_SCHUR_PARAMETERS = 5, MOST_ROWS_WITHOUT_SCHUR = 40 };

static const qe_mpoly *flat_quotient(qe_job *job, const qe_forms *forms)
{
    qe_shape shape = qe_macaulay_shape(job, forms);
    const qe_pmatrix *m = qe_macaulay_rows(job, &shape, forms, 0, shape.size);
    const qe_vars *vars =
        qe_mpolys_vars(job, qe_mpolys_slice(job, forms->polys, 0, forms->vars->length));
    size_t parameters = qe_vars_outside(job, vars, qe_vars_set(job, forms->vars))->length;
    bool is_plain = parameters > MOST_SCHUR_PARAMETERS && shape.size <= MOST_ROWS_WITHOUT_SCHUR;
    const qe_mpoly *minor = qe_schur_determinant(job, qe_pmatrix_block(job, m, 0, shape.extraneous),
                                                 is_plain ? 0 : shape.extraneous,
                                                 qe_mpoly_int(job, qe_forms_field(forms), 1));
    if (qe_mpoly_is_zero(minor))
        return NULL;
    return qe_schur_determinant(job, m, is_plain ? 0 : shape.leading, minor);
}

const qe_mpoly *qe_macaulay_quotient(qe_job *job, const qe_forms *forms)
{
    qe_scope scope = qe_scope_open(job);
    qe_lowered lowered = qe_lower(job, qe_forms_field(forms), forms->polys);
    const qe_mpoly *flat =
        flat_quotient(job, &(qe_forms){forms->vars, lowered.flat, forms->degrees});
    const qe_mpolys *raised =
        qe_raise(job, &lowered, flat != NULL ? qe_mpolys_of(job, flat) : qe_mpolys_new(job));
    return qe_scope_keep(job, scope, raised->items[0]);
}

/* The minor has no row of the last form, so it is now a characteristic polynomial, and not zero. */
const qe_mpoly *qe_perturbed_forms_resultant(qe_job *job, const qe_forms *forms, const qe_var *t)
{
    qe_mpolys *polys = qe_mpolys_copy(job, forms->polys);
    for (size_t i = 0; i < forms->vars->length; i++) {
        const qe_mpoly *term = qe_mpoly_monomial(job, qe_forms_field(forms),
                                                 qe_vars_pair(job, t, forms->vars->items[i]),
                                                 (ulong[]){1, forms->degrees[i]});
        QE_ASSIGN(polys->items[i], qe_mpoly_add(job, polys->items[i], term));
    }
    return qe_forms_resultant(job, &(qe_forms){forms->vars, polys, forms->degrees});
}

const qe_mpoly *qe_limit_resultant(qe_job *job, const qe_forms *forms)
{
    const qe_mpoly *plain =
        forms->degrees[forms->vars->length] > 0 ? qe_macaulay_quotient(job, forms) : NULL;
    if (plain != NULL && !qe_mpoly_is_zero(plain))
        return plain;
    const qe_var *t = qe_var_fresh(job);
    const qe_mpoly *perturbed = qe_perturbed_forms_resultant(job, forms, t);
    return qe_mpoly_is_zero(perturbed)
               ? perturbed
               : qe_mpolys_last(qe_mpoly_terms_in(job, perturbed, t)->coefficients);
}

/* A form of degree 0 comes out to the power of the product of the other degrees. */
static const qe_mpoly *with_a_constant(qe_job *job, const qe_forms *forms, size_t constant)
{
    const qe_mpoly *power = forms->polys->items[constant];
    for (size_t i = 0; i < forms->polys->length; i++)
        if (i != constant)
            power = qe_mpoly_pow(job, power, forms->degrees[i]);
    return power;
}

const qe_mpoly *qe_forms_resultant(qe_job *job, const qe_forms *forms)
{
    QE_EACH (const qe_mpoly, p, forms->polys)
        if (qe_mpoly_is_zero(p))
            return p;
    for (size_t i = 0; i < forms->polys->length; i++)
        if (forms->degrees[i] == 0)
            return with_a_constant(job, forms, i);
    const qe_mpoly *resultant = qe_macaulay_quotient(job, forms);
    if (resultant != NULL)
        return resultant;
    const qe_var *t = qe_var_fresh(job);
    return qe_mpoly_coefficient(job, qe_perturbed_forms_resultant(job, forms, t), t, 0);
}

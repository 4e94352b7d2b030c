/* Writes the variables that the reader introduced as the `ite` or quotient that each stands for. */
#include "syntax/smtlib/terms.h"

/* It is all NULL if the variable stands for no term. */
static qe_origin origin_of(qe_job *job, const qe_reader *r, const qe_var *var)
{
    qe_spend(job, 10 * (r->origins->length + r->by_zero->length));
    for (size_t i = 0; i < r->origins->length; i++)
        if (qe_var_equal(r->global.vars->items[i], var))
            return *r->origins->items[i];
    QE_EACH (const qe_zero_entry, entry, r->by_zero)
        if (qe_vars_contain(entry->value->vars, var))
            return (qe_origin){NULL, entry->numerator, qe_mpoly_int(job, job->field, 0)};
    return (qe_origin){0};
}

static const qe_text *written(qe_job *job, qe_page page, qe_origin term)
{
    page.out = qe_text_new(job);
    qe_text_add(job, page.out, term.condition != NULL ? "(ite " : "(/");
    if (term.condition != NULL)
        page.writer->formula(job, &page, qe_normal_form(job, term.condition));
    QE_EACH (const qe_mpoly, p, qe_mpolys_pair(job, term.a, term.b)) {
        qe_text_add(job, page.out, " ");
        page.writer->poly(job, &page, qe_plain_terms(job, p));
    }
    qe_text_add(job, page.out, ")");
    return page.out;
}

bool qe_spell_as_terms(qe_job *job, const qe_reader *r, const qe_page *page, const qe_vars *vars)
{
    qe_descend(job);
    QE_EACH (const qe_var, var, vars) {
        if (qe_map_get(job, page->spellings, var, var->hash) != NULL)
            continue;
        qe_origin term = origin_of(job, r, var);
        if (term.a == NULL || (term.condition != NULL && term.condition->has_quantifier))
            return false;
        const qe_vars *inside = qe_vars_union(job, term.a->vars, term.b->vars);
        if (term.condition != NULL)
            inside = qe_vars_union(job, inside, term.condition->free);
        if (!qe_spell_as_terms(job, r, page, inside))
            return false;
        qe_map_put(job, page->spellings, var, var->hash, written(job, *page, term));
    }
    return true;
}

/* Builds the matrix of Macaulay, "Some formulae in elimination". */
#include "resultant/macaulay.h"

#include "poly/terms.h"

QE_DEFINE_LIST(terms_list, const qe_terms);

qe_forms qe_forms_of(qe_job *job, const qe_vars *vars, const qe_mpolys *polys)
{
    qe_forms forms = {vars, polys, QE_NEW_ARRAY(job, uint64_t, polys->length)};
    for (size_t i = 0; i < polys->length; i++)
        forms.degrees[i] = qe_mpoly_degree_among(job, polys->items[i], vars);
    return forms;
}

bool qe_is_form(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    const qe_terms *terms = qe_mpoly_terms(job, p, qe_ordering_graded(job, vars));
    size_t count = terms->coefficients->length;
    return count == 0 || qe_exponent_sum(terms->exponents, vars->length) ==
                             qe_exponent_sum(qe_term_exponents(terms, count - 1), vars->length);
}

qe_forms qe_dehomogenised(qe_job *job, const qe_vars *vars, const qe_mpolys *polys)
{
    return (qe_forms){qe_vars_slice(job, vars, 0, vars->length - 1),
                      qe_mpolys_substitute(job, polys, qe_vars_last(vars),
                                           qe_mpoly_int(job, polys->items[0]->field, 1)),
                      qe_forms_of(job, vars, polys).degrees};
}

static uint64_t critical_degree(const qe_forms *forms)
{
    uint64_t degree = 1;
    for (size_t i = 0; i < forms->polys->length; i++)
        degree += forms->degrees[i] - 1;
    return degree;
}

double qe_macaulay_size(const qe_forms *forms)
{
    return qe_monomial_count((double)critical_degree(forms), forms->vars->length);
}

/* The first form whose power divides a monomial, and in *count how many do. */
static size_t dividing_form(const qe_forms *forms, const ulong *monomial, size_t *count)
{
    size_t n = forms->vars->length, first = n;
    *count = critical_degree(forms) - qe_exponent_sum(monomial, n) >= forms->degrees[n];
    for (size_t i = n; i-- > 0;)
        if (monomial[i] >= forms->degrees[i]) {
            first = i;
            ++*count;
        }
    return first;
}

/* The rows come in three groups: the extraneous minor, the other rows of the first n forms, and
 * those of the last form. Within each the highest degree is first. No row has a term of higher
 * degree than its own monomial, so this order keeps elimination sparse. */
qe_shape qe_macaulay_shape(qe_job *job, const qe_forms *forms)
{
    QE_ASSERT(forms->polys->length == forms->vars->length + 1);
    size_t n = forms->vars->length, size = 0;
    const ulong *all = qe_monomials_up_to(job, critical_degree(forms), n, &size);
    qe_shape shape = {.monomials = QE_NEW_ARRAY(job, ulong, size * n),
                      .forms = QE_NEW_ARRAY(job, size_t, size),
                      .positions = QE_NEW_ARRAY(job, size_t, size)};
    for (int group = 0; group < 3; group++) {
        for (size_t rank = size; rank-- > 0;) {
            size_t count = 0, form = dividing_form(forms, all + rank * n, &count);
            if (group != (count > 1 ? 0 : form < n ? 1 : 2))
                continue;
            _nmod_vec_set(shape.monomials + shape.size * n, all + rank * n, (slong)n);
            shape.forms[shape.size] = form;
            shape.positions[rank] = shape.size++;
        }
        shape.extraneous = group == 0 ? shape.size : shape.extraneous;
        shape.leading = group == 1 ? shape.size : shape.leading;
    }
    return shape;
}

static const terms_list *terms_of(qe_job *job, const qe_forms *forms)
{
    const qe_ordering *order = qe_ordering_graded(job, forms->vars);
    terms_list *all = terms_list_new(job);
    QE_EACH (const qe_mpoly, p, forms->polys)
        terms_list_push(job, all, qe_mpoly_terms(job, p, order));
    return all;
}

/* Writes the column of each of the terms of a row's form. */
static void find_columns(qe_job *job, size_t *columns, const qe_shape *shape, const qe_forms *forms,
                         size_t row, const qe_terms *terms)
{
    size_t n = forms->vars->length, form = shape->forms[row];
    qe_scope scope = qe_scope_open(job);
    ulong *monomial = QE_NEW_ARRAY(job, ulong, n);
    qe_spend(job, 20 * n * terms->coefficients->length);
    for (size_t term = 0; term < terms->coefficients->length; term++) {
        for (size_t i = 0; i < n; i++)
            monomial[i] = shape->monomials[row * n + i] + qe_term_exponents(terms, term)[i] -
                          (i == form ? forms->degrees[i] : 0);
        columns[term] = shape->positions[qe_monomial_rank(monomial, n)];
    }
    qe_scope_close(job, scope);
}

const qe_pattern *qe_macaulay_pattern(qe_job *job, const qe_forms *forms)
{
    qe_shape shape = qe_macaulay_shape(job, forms);
    const terms_list *terms = terms_of(job, forms);
    size_t *firsts = QE_NEW_ARRAY(job, size_t, terms->length + 1),
           *starts = QE_NEW_ARRAY(job, size_t, shape.size + 1);
    for (size_t form = 0; form < terms->length; form++)
        firsts[form + 1] = firsts[form] + terms->items[form]->coefficients->length;
    for (size_t row = 0; row < shape.size; row++)
        starts[row + 1] = starts[row] + terms->items[shape.forms[row]]->coefficients->length;
    qe_pattern *pattern = QE_NEW(job, qe_pattern, NULL);
    *pattern = (qe_pattern){shape.size, shape.extraneous, starts,
                            QE_NEW_ARRAY(job, size_t, starts[shape.size]),
                            QE_NEW_ARRAY(job, size_t, starts[shape.size])};
    for (size_t row = 0; row < shape.size; row++) {
        find_columns(job, pattern->columns + starts[row], &shape, forms, row,
                     terms->items[shape.forms[row]]);
        for (size_t i = starts[row]; i < starts[row + 1]; i++)
            pattern->sources[i] = firsts[shape.forms[row]] + i - starts[row];
    }
    return pattern;
}

qe_pmatrix *qe_macaulay_rows(qe_job *job, const qe_shape *shape, const qe_forms *forms,
                             size_t first, size_t end)
{
    QE_ASSERT(first <= end && end <= shape->size);
    qe_pmatrix *m = qe_pmatrix_new(job, qe_forms_field(forms), end - first, shape->size);
    qe_scope scope = qe_scope_open(job);
    const terms_list *all_terms = terms_of(job, forms);
    size_t *columns = QE_NEW_ARRAY(job, size_t, shape->size);
    for (size_t row = first; row < end; row++) {
        const qe_terms *terms = all_terms->items[shape->forms[row]];
        find_columns(job, columns, shape, forms, row, terms);
        for (size_t term = 0; term < terms->coefficients->length; term++)
            qe_pmatrix_set(m, row - first, columns[term], terms->coefficients->items[term]);
    }
    qe_scope_close(job, scope);
    return m;
}

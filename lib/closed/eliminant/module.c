/* Reads the generators of the module, and its relations, from a basis. */
#include "closed/eliminant/module.h"

#include "poly/terms.h"
#include "poly/univariate.h"

qe_module qe_module_new(qe_job *job, const qe_mpolys *equations, const qe_vars *unknowns,
                        const qe_vars *parameters)
{
    const qe_ordering *order = qe_ordering_graded(
        job, qe_vars_with(job, qe_vars_join(job, unknowns, parameters), qe_var_fresh(job)));
    const qe_mpolys *monic = qe_monic_equations(job, equations, unknowns);
    qe_module m = {{order, qe_choose_weights(job, monic, order, unknowns->length), 0},
                   unknowns->length,
                   NULL,
                   NULL};
    qe_mpolys *stretched = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, equations)
        qe_mpolys_push(job, stretched, qe_stretched(job, f, &m.grading));
    m.basis = qe_basis_new(job, equations->items[0]->field, order, stretched);
    return m;
}

static size_t width_of(const qe_module *m)
{
    return m->grading.order->vars->length;
}

static bool has_parameter(const qe_module *m, const ulong *lead)
{
    return qe_exponent_sum(lead + m->main, width_of(m) - m->main) > 0;
}

static bool is_generator(qe_job *job, const qe_module *m, const ulong *monomial)
{
    qe_spend(job, 5 * m->basis->length);
    for (size_t i = 0; i < m->basis->length; i++)
        if (qe_exponents_divide(qe_basis_lead(m->basis, i), monomial, width_of(m)))
            return false;
    return true;
}

/* The generators are closed under division, so they can be counted off like an odometer. */
bool qe_find_generators(qe_job *job, qe_module *m, size_t most)
{
    m->generators = qe_words_list_new(job);
    ulong *monomial = QE_NEW_ARRAY(job, ulong, width_of(m));
    for (size_t var = 0; var < m->main && !qe_basis_is_unit(m->basis);) {
        if (m->generators->length == most)
            return false;
        ulong *copy = QE_NEW_ARRAY(job, ulong, width_of(m));
        _nmod_vec_set(copy, monomial, (slong)m->main);
        qe_words_list_push(job, m->generators, copy);
        for (var = 0; var < m->main; monomial[var++] = 0) {
            monomial[var] += m->grading.weights[var];
            if (is_generator(job, m, monomial))
                break;
        }
    }
    return true;
}

/* The index of a generator, given its exponents before stretching. They are sorted by the last
 * exponent first. */
static size_t index_of(const qe_module *m, const ulong *exponents)
{
    size_t low = 0, high = m->generators->length;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2, var = m->main - 1;
        const ulong *other = m->generators->items[middle];
        while (var > 0 && other[var] == exponents[var] * m->grading.weights[var])
            var--;
        if (other[var] <= exponents[var] * m->grading.weights[var])
            low = middle;
        else
            high = middle;
    }
    return low;
}

bool qe_is_free(const qe_module *m)
{
    for (size_t i = 0; i < m->basis->length; i++)
        if (has_parameter(m, qe_basis_lead(m->basis, i)))
            return false;
    return true;
}

/* The multiples of a generator by monomials in the parameters that are leads of the ideal form a
 * monomial ideal. This is a lead that gives one of its least members, or NULL if it is zero. */
static const ulong *least_lead_over(const qe_module *m, const ulong *generator, bool *is_principal)
{
    const ulong *least = NULL;
    size_t count = width_of(m) - m->main;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < m->basis->length; i++) {
            const ulong *lead = qe_basis_lead(m->basis, i);
            if (!qe_exponents_divide(lead, generator, m->main))
                continue;
            if (least == NULL || qe_exponents_divide(lead + m->main, least + m->main, count))
                least = lead;
            else if (pass == 1 && !qe_exponents_divide(least + m->main, lead + m->main, count))
                *is_principal = false;
        }
    return least;
}

bool qe_has_free_generator(const qe_module *m)
{
    bool is_principal = true;
    QE_EACH (const ulong, generator, m->generators)
        if (least_lead_over(m, generator, &is_principal) == NULL)
            return true;
    return false;
}

/* The kernel gives a remainder only up to a constant factor. The spare variable, which is added to
 * each polynomial and never reduced, shows that factor. */
static qe_mpolys *normal_forms(qe_job *job, const qe_module *m, const qe_mpolys *polys)
{
    const qe_var *spare = qe_vars_last(m->grading.order->vars);
    qe_mpolys *marked = qe_mpolys_new(job), *forms = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, marked, qe_mpoly_add(job, p, qe_mpoly_var(job, p->field, spare)));
    QE_EACH (const qe_mpoly, r, qe_basis_remainders(job, m->basis, marked))
        qe_mpolys_push(job, forms,
                       qe_mpoly_mul(job, qe_mpoly_coefficient(job, r, spare, 0),
                                    qe_mpoly_inverse(job, qe_mpoly_coefficient(job, r, spare, 1))));
    return forms;
}

/* Each polynomial is a combination of the generators, and gives a row of its coefficients. */
static const qe_pmatrix *coordinates(qe_job *job, const qe_module *m, const qe_mpolys *rows)
{
    const qe_ordering *unknowns =
        qe_ordering_graded(job, qe_vars_slice(job, m->grading.order->vars, 0, m->main));
    qe_pmatrix *matrix = qe_pmatrix_new(job, m->basis->field, rows->length, rows->length);
    for (size_t row = 0, scope = qe_scope_open(job); row < rows->length; row++) {
        const qe_terms *terms =
            qe_mpoly_terms(job, qe_unstretched(job, rows->items[row], &m->grading), unknowns);
        for (size_t i = 0; i < terms->coefficients->length; i++)
            qe_pmatrix_set(matrix, row, index_of(m, qe_term_exponents(terms, i)),
                           terms->coefficients->items[i]);
        qe_scope_close(job, scope);
    }
    return matrix;
}

static const qe_mpoly *monomial_of(qe_job *job, const qe_module *m, const ulong *exponents)
{
    return qe_mpoly_monomial(job, m->basis->field, m->grading.order->vars, exponents);
}

/* If each generator's monomial ideal is principal, the relations with those leads are a Groebner
 * basis of all the relations. */
const qe_pmatrix *qe_square_presentation(qe_job *job, qe_module *m)
{
    qe_mpolys *leads = qe_mpolys_new(job), *relations = qe_mpolys_new(job);
    ulong *exponents = QE_NEW_ARRAY(job, ulong, width_of(m));
    m->grading.total = 0;
    QE_EACH (const ulong, generator, m->generators) {
        bool is_principal = true;
        qe_spend(job, 10 * m->basis->length);
        const ulong *least = least_lead_over(m, generator, &is_principal);
        if (least == NULL || !is_principal)
            return NULL;
        for (size_t var = 0; var < width_of(m); var++)
            exponents[var] = var < m->main ? generator[var] : least[var];
        qe_mpolys_push(job, leads, monomial_of(job, m, exponents));
        m->grading.total += qe_exponent_sum(least + m->main, width_of(m) - m->main);
    }
    const qe_mpolys *forms = normal_forms(job, m, leads);
    for (size_t i = 0; i < leads->length; i++)
        qe_mpolys_push(
            job, relations,
            qe_mpoly_normalised(job, qe_mpoly_sub(job, leads->items[i], forms->items[i])));
    return coordinates(job, m, relations);
}

const qe_pmatrix *qe_multiplication_matrix(qe_job *job, const qe_module *m, const qe_mpoly *g)
{
    QE_ASSERT(qe_is_free(m));
    qe_mpolys *products = qe_mpolys_new(job);
    QE_EACH (const ulong, generator, m->generators)
        qe_mpolys_push(job, products, qe_mpoly_mul(job, g, monomial_of(job, m, generator)));
    return coordinates(job, m, normal_forms(job, m, products));
}

/* Generic hyperplanes and combinations of equations, and how large a random choice must be. */
#include "closed/ierardi/section.h"

#include <math.h>

#include "base/sort.h"
#include "poly/terms.h"

static const qe_mpolys *by_degree(qe_job *job, const qe_mpolys *polys, const qe_vars *unknowns)
{
    uint64_t *degrees = QE_NEW_ARRAY(job, uint64_t, polys->length);
    for (size_t i = 0; i < polys->length; i++)
        degrees[i] = qe_mpoly_degree_among(job, polys->items[i], unknowns);
    const uint32_t *order = qe_descending_indices(job, polys->length, degrees);
    qe_mpolys *sorted = qe_mpolys_new(job);
    for (size_t i = 0; i < polys->length; i++)
        if (!qe_mpoly_is_zero(polys->items[order[i]]))
            qe_mpolys_add_new(job, sorted, qe_mpoly_normalised(job, polys->items[order[i]]));
    return sorted;
}

qe_section qe_section_of(qe_job *job, const qe_system *system)
{
    const qe_mpoly *nonzero =
        qe_mpoly_normalised(job, qe_mpoly_product(job, system->field, system->inequations));
    return (qe_section){system->bound, by_degree(job, system->equations, system->bound), nonzero,
                        qe_vars_new(job), qe_mpolys_new(job)};
}

/* The sum of a^i times the i-th polynomial, for one chosen a. A non-zero vector of length m is
 * orthogonal to those powers for at most m values of a: the argument of Lemmas 3.2 and 3.3. */
static const qe_mpoly *generic_combination(qe_job *job, const qe_field *field,
                                           const qe_mpolys *polys, const qe_chooser *chooser)
{
    const qe_mpoly *sum = qe_mpoly_int(job, field, 0);
    if (polys->length == 0)
        return sum;
    if (chooser->indeterminates != NULL)
        qe_vars_push(job, chooser->indeterminates, qe_var_fresh(job));
    const qe_mpoly *a = chooser->indeterminates != NULL
                            ? qe_mpoly_var(job, field, qe_vars_last(chooser->indeterminates))
                            : qe_random_element(job, field, chooser->bits);
    for (size_t i = polys->length; i-- > 0;)
        sum = qe_mpoly_mul(job, qe_mpoly_add(job, sum, polys->items[i]), a);
    return sum;
}

qe_section qe_section_cut(qe_job *job, const qe_section *section, const qe_chooser *chooser)
{
    const qe_field *field = section->nonzero->field;
    const qe_var *last = qe_vars_last(section->unknowns);
    const qe_vars *unknowns =
        qe_vars_slice(job, section->unknowns, 0, section->unknowns->length - 1);
    const qe_mpolys *basis =
        qe_mpolys_with(job, qe_mpolys_of_vars(job, field, unknowns), qe_mpoly_int(job, field, 1));
    const qe_mpoly *value = generic_combination(job, field, basis, chooser);
    return (qe_section){
        unknowns,
        by_degree(job, qe_mpolys_substitute(job, section->equations, last, value), unknowns),
        qe_mpoly_substitute(job, section->nonzero, last, value),
        qe_vars_with(job, section->solved, last), qe_mpolys_with(job, section->values, value)};
}

bool qe_section_may_be_finite(qe_job *job, const qe_section *section)
{
    size_t n = section->unknowns->length;
    return n == 0 ||
           (section->equations->length >= n &&
            qe_mpoly_degree_among(job, section->equations->items[n - 1], section->unknowns) > 0);
}

/* Each combination starts with its own equation, and so keeps that one's degree. */
qe_squared qe_section_squared(qe_job *job, const qe_section *section, const qe_chooser *chooser)
{
    QE_ASSERT(section->equations->length >= section->unknowns->length);
    const qe_mpolys *equations = section->equations;
    size_t n = section->unknowns->length, m = equations->length;
    qe_mpolys *square = qe_mpolys_slice(job, equations, 0, n);
    for (size_t i = 0; m > n && i < n; i++) {
        const qe_mpoly *others = generic_combination(
            job, section->nonzero->field, qe_mpolys_slice(job, equations, i + 1, m), chooser);
        const qe_mpoly *sum = qe_mpoly_add(job, equations->items[i], others);
        /* A poor choice may cancel every unknown. The equation then stays as it is. */
        if (qe_mpoly_degree_among(job, sum, section->unknowns) > 0)
            QE_ASSIGN(square->items[i], sum);
    }
    return (qe_squared){section->unknowns, square, qe_mpolys_slice(job, equations, n, m),
                        section->nonzero};
}

double qe_section_complexity(qe_job *job, const qe_section *section)
{
    double n = (double)section->unknowns->length, m = (double)section->equations->length;
    double bezout = 1, highest = (double)section->nonzero->degree + 1;
    for (size_t i = 0; i < section->equations->length; i++) {
        const qe_mpoly *f = section->equations->items[i];
        if (i < section->unknowns->length)
            bezout *= fmax(1, (double)qe_mpoly_degree_among(job, f, section->unknowns));
        highest = fmax(highest, (double)f->degree);
    }
    return 2 * (n + 1) * (n + m + 1) * bezout * bezout * highest;
}

qe_chooser qe_generic_chooser(qe_job *job, const qe_section *section)
{
    double bits = 1 + log2(qe_section_complexity(job, section)) - log2(job->session->error_bound);
    const qe_field *field = section->nonzero->field;
    bool is_small =
        qe_field_is_modular(field) &&
        (qe_field_is_finite(field) ? qe_field_bits(field)
                                   : (double)fmpz_bits(field->characteristic) - 1) < bits;
    if (is_small || job->session->certify)
        return (qe_chooser){0, qe_vars_new(job)};
    return (qe_chooser){(size_t)ceil(bits), NULL};
}

qe_system qe_system_embedded(qe_job *job, const qe_extension *e, const qe_system *system)
{
    return (qe_system){e->large, system->bound, qe_embedded(job, e, system->equations),
                       .inequations = qe_embedded(job, e, system->inequations)};
}

/* The resultant as a black box. At each point it is Macaulay's quotient for a sparse matrix of
 * numbers, so no symbolic determinant is expanded. */
#include <math.h>
#include <string.h>

#include "base/random.h"
#include "matrix/sparse.h"
#include "poly/terms.h"
#include "resultant/macaulay.h"

enum {
    MOST_ORDERS = 24, /* of the forms, that are tried; that is all of them in three unknowns */
    WORK_OF_A_ROW = 250,
};

static ulong resultant_at(const qe_black_box *box, ulong *values, nmod_t mod)
{
    ulong resultant = 0;
    if (qe_pattern_quotient(&resultant, box->data, values, values + box->inputs.count, mod) == 0)
        return qe_pattern_limit(box->data, values, mod);
    return resultant;
}

/* The coefficients of all the forms, in the order of the pattern's sources. */
static qe_numerators coefficients_of(qe_job *job, const qe_forms *forms, fmpz_t scale)
{
    qe_mpolys *all = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, forms->polys)
        qe_mpolys_append(
            job, all, qe_mpoly_terms(job, f, qe_ordering_graded(job, forms->vars))->coefficients);
    return qe_numerators_of(job, all, scale);
}

/* The degree of the resultant in the coefficients of one form. */
static double degree_in_form(const qe_forms *forms, size_t index)
{
    double product = 1;
    for (size_t i = 0; i < forms->polys->length; i++)
        product *= i != index ? (double)forms->degrees[i] : 1;
    return product;
}

static qe_degree_bounds degree_bounds(qe_job *job, const qe_forms *forms, const qe_vars *parameters)
{
    ulong *bounds = QE_NEW_ARRAY(job, ulong, parameters->length + 1);
    for (size_t i = 0; i < forms->polys->length; i++) {
        const qe_mpoly *f = forms->polys->items[i];
        ulong times = (ulong)degree_in_form(forms, i);
        for (size_t v = 0; v < parameters->length; v++)
            bounds[v] += times * qe_mpoly_degree_in(f, parameters->items[v]);
        bounds[parameters->length] += times * qe_mpoly_degree_among(job, f, parameters);
    }
    return qe_plain_bounds(job, parameters, bounds);
}

/* Sombra, "The height of the mixed sparse resultant": the resultant is at most the
 * product of the forms' 1-norms, each to the resultant's degree in that form. */
static double coefficient_bits(qe_job *job, const qe_forms *forms, const fmpz_t scale)
{
    fmpz *norm = qe_integers_new(job, 2)->at, *height = norm + 1;
    double bits = 0;
    for (size_t i = 0; i < forms->polys->length; i++) {
        const qe_mpoly *f = forms->polys->items[i];
        fmpz_mpoly_heights(height, norm, f->numerator, f->ring);
        fmpz_mul(norm, norm, scale);
        bits += degree_in_form(forms, i) * fmpz_dlog(norm) / log(2);
    }
    return bits + 1;
}

/* Its work is 0 if the minor vanishes at a random point. */
static qe_black_box resultant_box(qe_job *job, const qe_forms *forms)
{
    fmpz *scale = qe_integer_new(job);
    const qe_pattern *pattern = qe_macaulay_pattern(job, forms);
    qe_black_box box = {.inputs = coefficients_of(job, forms, scale),
                        .apply = resultant_at,
                        .data = pattern,
                        .room = qe_pattern_room(pattern)};
    box.bounds = degree_bounds(job, forms, box.inputs.vars);
    box.bits = coefficient_bits(job, forms, scale);
    qe_scope scope = qe_scope_open(job);
    qe_test_point sample = qe_random_test_point(job, &box);
    ulong value = 0;
    uint64_t products = qe_pattern_quotient(&value, pattern, sample.values,
                                            sample.values + box.inputs.count, sample.mod);
    box.work = products == 0 ? 0 : 2 * products + pattern->size * WORK_OF_A_ROW;
    qe_spend(job, box.work);
    qe_scope_close(job, scope);
    return box;
}

/* The forms in their order with that number, read as digits in the factorial base. */
static qe_forms reordered(qe_job *job, const qe_forms *forms, size_t number)
{
    size_t count = forms->polys->length;
    qe_mpolys *polys = qe_mpolys_new(job);
    uint64_t *degrees = QE_NEW_ARRAY(job, uint64_t, count);
    for (size_t i = 0; i < count; number /= ++i) { /* the digit says how far back form i goes */
        size_t place = i - number % (i + 1);
        qe_mpolys_insert(job, polys, place, forms->polys->items[i]);
        memmove(degrees + place + 1, degrees + place, (i - place) * sizeof *degrees);
        degrees[place] = forms->degrees[i];
    }
    return (qe_forms){forms->vars, polys, degrees};
}

double qe_resultant_terms(qe_job *job, const qe_forms *forms)
{
    const qe_vars *parameters =
        qe_vars_outside(job, qe_mpolys_vars(job, forms->polys), qe_vars_set(job, forms->vars));
    qe_degree_bounds bounds = degree_bounds(job, forms, parameters);
    return qe_count_monomials(&bounds, parameters->length);
}

/* The order of the forms changes only the resultant's sign. But it decides whether the minor
 * vanishes, and how sparse the elimination stays. */
const qe_mpoly *qe_interpolated_resultant(qe_job *job, const qe_forms *forms)
{
    QE_ASSERT(qe_forms_field(forms)->base == NULL);
    size_t orders = 1;
    for (size_t i = 2; i <= forms->polys->length && orders < MOST_ORDERS; i++)
        orders *= i;
    qe_black_box best = {.work = 0};
    for (size_t number = 0; number < orders; number++) {
        qe_forms ordered = reordered(job, forms, number);
        qe_black_box box = resultant_box(job, &ordered);
        if (box.work > 0 && (best.work == 0 || box.work < best.work))
            best = box;
    }
    if (best.work == 0)
        return NULL;
    return qe_mpoly_normalised(job, qe_mpoly_finish(job, qe_interpolate_up_to_unit(job, &best)));
}

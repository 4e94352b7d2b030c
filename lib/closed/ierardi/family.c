/* For each guess s of the dimension, equations (11) and (12) of the paper make a square system of
 * n - s combinations of the equations, and s hyperplanes. Each of those has the powers of one
 * chosen element for its coefficients. By Lemmas 3.2 and 3.3 only so many elements are bad, so a
 * fixed set has a good one, and then some solution is isolated in the square system. */
#include "closed/ierardi/family.h"

#include <math.h>

#include "closed/ierardi/isolated.h"
#include "ideal/ideal.h"
#include "poly/tower/tower.h"
#include "runtime/schedule.h"

typedef struct {
    const qe_vars *unknowns;
    const qe_mpolys *equations;
    double degree;             /* the highest */
    size_t combinations;       /* n - s */
    const qe_mpolys *elements; /* distinct */
} family;

/* As in section 4.1, one more unknown inverts the product of the inequations. */
static family family_of(qe_job *job, const qe_system *system)
{
    qe_vars *unknowns = qe_vars_copy(job, system->bound);
    qe_mpolys *equations = qe_mpolys_copy(job, system->equations);
    const qe_mpoly *nonzero = qe_mpoly_product(job, system->field, system->inequations);
    if (!qe_mpoly_is_constant(nonzero))
        qe_mpolys_append(job, equations,
                         qe_inverse_equations(job, qe_mpolys_of(job, nonzero), unknowns));
    family f = {.unknowns = unknowns, .equations = equations};
    QE_EACH (const qe_mpoly, p, equations)
        f.degree = fmax(f.degree, (double)p->degree);
    return f;
}

/* One more than the number of elements that can be bad for the i-th polynomial, counting from 0. */
static double choices_for(const family *f, size_t i)
{
    size_t terms = i < f->combinations ? f->equations->length : f->unknowns->length;
    return 1 + (double)(terms - 1) * pow(f->degree, (double)FLINT_MIN(i, f->combinations));
}

static double choices(const family *f)
{
    double product = 1;
    for (size_t i = 0; i < f->unknowns->length; i++)
        product *= choices_for(f, i);
    return product;
}

static double elements_needed(family f)
{
    double most = 1;
    for (f.combinations = 1; f.combinations <= f.unknowns->length; f.combinations++)
        for (size_t i = 0; i < f.unknowns->length; i++)
            most = fmax(most, choices_for(&f, i));
    return most;
}

static bool has_enough_integers(const qe_field *field, double count)
{
    return !qe_field_is_modular(field) || fmpz_get_d(field->characteristic) >= count;
}

double qe_family_cost(qe_job *job, const qe_system *system)
{
    family f = family_of(job, system);
    double size = 0;
    for (f.combinations = 1; f.combinations <= f.unknowns->length; f.combinations++)
        size += choices(&f);
    double n = (double)f.unknowns->length;
    size *= pow(qe_monomial_count(1 + (n + 1) * (f.degree - 1), f.unknowns->length), 3);
    return qe_field_is_finite(system->field) ||
                   has_enough_integers(system->field, elements_needed(f))
               ? size
               : INFINITY;
}

/* The integers 0, 1, 2, ... or, in a low characteristic, the polynomials in the field's one
 * generator whose coefficients are the digits of those. */
static const qe_mpolys *first_elements(qe_job *job, const qe_field *field, size_t count)
{
    qe_mpolys *elements = qe_mpolys_new(job);
    size_t base =
        has_enough_integers(field, (double)count) ? count : fmpz_get_ui(field->characteristic);
    for (size_t i = 0; i < count; i++) {
        const qe_mpoly *element = qe_mpoly_int(job, field, (slong)(i % base));
        if (i >= base)
            element =
                qe_mpoly_add(job, element,
                             qe_mpoly_mul(job, elements->items[i / base],
                                          qe_mpoly_var(job, field, field->generators->items[0])));
        qe_mpolys_push(job, elements, element);
    }
    return elements;
}

static const qe_mpoly *combination(qe_job *job, const qe_mpolys *polys, const qe_mpoly *element)
{
    const qe_mpoly *sum = qe_mpoly_int(job, element->field, 0);
    for (size_t j = polys->length; j-- > 0;)
        sum = qe_mpoly_add(job, qe_mpoly_mul(job, sum, element), polys->items[j]);
    return sum;
}

/* The digits of `number` say which elements are chosen. */
static const void *test_choice(qe_job *job, const void *argument, size_t number)
{
    const family *f = argument;
    const qe_field *field = f->elements->items[0]->field;
    qe_mpolys *square = qe_mpolys_new(job);
    for (size_t i = 0; i < f->unknowns->length; i++) {
        size_t count = (size_t)choices_for(f, i);
        const qe_mpolys *terms =
            i < f->combinations ? f->equations : qe_mpolys_of_vars(job, field, f->unknowns);
        qe_mpolys_push(job, square, combination(job, terms, f->elements->items[number % count]));
        number /= count;
        if (qe_mpoly_is_constant(qe_mpolys_last(square)))
            return qe_node_truth(job, false);
    }
    qe_squared system = {f->unknowns, square, f->equations, qe_mpoly_int(job, field, 1)};
    return qe_node_truth(job, qe_test_exactly(job, &system).is_solved);
}

bool qe_solvable_by_family(qe_job *job, const qe_system *system)
{
    family f = family_of(job, system);
    double needed = elements_needed(f);
    const qe_field *field = system->field;
    if (!has_enough_integers(field, needed)) {
        qe_extension extension = qe_larger_field(job, field, log2(needed));
        f.equations = qe_embedded(job, &extension, f.equations);
        field = extension.large;
    }
    f.elements = first_elements(job, field, (size_t)needed);
    for (f.combinations = f.unknowns->length; f.combinations > 0; f.combinations--) {
        qe_parts tests = qe_parts_of(job, (size_t)choices(&f), test_choice, &f, qe_node_is_true);
        QE_EACH_RESULT (job, qe_node, verdict, &tests)
            if (qe_node_is_true(verdict))
                return true;
    }
    return false;
}

/* A generic point makes the variety birational to a hypersurface. One component is then found over
 * some larger field, and is brought down to its own field, which the coefficients of its reduced
 * basis generate.
 *
 * The larger field is that of a rational function which is constant on each component. In a low
 * characteristic it is that of a smooth point instead, since only one component passes through
 * that. */
#include "ideal/absolute.h"

#include "ideal/constants.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "modular/primes.h"
#include "poly/terms.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"
#include "runtime/steps.h"

enum {
    FIBRES = 30,       /* that are tried before the prime is split; a few usually suffice */
    LEVEL_BITS = 8,    /* of their coordinates, in an infinite field */
    MOST_TRIALS = 200, /* a random element is nearly always primitive, unless a prime has misled */
};

/* ---- A quick proof that there is only one component ---- */

/* The number of components divides the degree of every smooth point. So it is 1 if the simple
 * factors of some fibres have degrees with no common divisor. */
static bool has_coprime_points(qe_job *job, const qe_mpoly *f, const qe_var *t)
{
    ulong common = 0;
    qe_scope scope = qe_scope_open(job);
    for (int trial = 0; trial < FIBRES && common != 1; trial++, qe_scope_close(job, scope)) {
        const qe_mpoly *fibre = f;
        QE_EACH (const qe_var, var, qe_vars_outside(job, f->vars, qe_vars_of(job, t)))
            fibre =
                qe_mpoly_substitute(job, fibre, var, qe_random_element(job, f->field, LEVEL_BITS));
        if (qe_mpoly_is_constant(fibre))
            continue;
        const qe_mpoly *simple = qe_coprime_part(job, fibre, qe_mpoly_derivative(job, fibre, t, 1));
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, simple))
            common = n_gcd(common, factor->degree);
    }
    return common == 1;
}

/* Over QQ nearly every fibre is irreducible, so the test is made modulo a prime. A factorisation
 * over the closure of QQ would give one there, if the degree stays the same. */
static bool is_plainly_absolute(qe_job *job, const qe_mpoly *f, const qe_var *t)
{
    if (qe_field_is_modular(f->field) || f->field->base != NULL)
        return has_coprime_points(job, f, t);
    fmpz *prime = qe_integer_new(job);
    fmpz_set_ui(prime, qe_random_prime(job, 0));
    const qe_mpoly *image = qe_mpoly_modulo(job, f, qe_field_prime(job, prime));
    return image->degree == f->degree &&
           qe_mpoly_irreducible_factors(job, image)->items[0]->degree == f->degree &&
           has_coprime_points(job, image, t);
}

/* ---- One component, over a larger field ---- */

typedef struct {
    const qe_mpoly *modulus; /* of the larger field */
    const qe_basis *ideal;   /* over that; or NULL if there is only one component */
} component;

static qe_mpolys *carried(qe_job *job, const qe_mpolys *polys, const qe_field *to)
{
    qe_mpolys *moved = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, moved, qe_mpoly_carried(job, p, to));
    return moved;
}

static component over_root(qe_job *job, const qe_mpoly *modulus, const qe_ordering *order,
                           const qe_mpolys *polys)
{
    if (modulus->degree == 1)
        return (component){modulus, NULL};
    const qe_field *larger = qe_field_with_root(job, modulus);
    return (component){modulus, qe_basis_new(job, larger, order, carried(job, polys, larger))};
}

/* The equations that give the coordinates in terms of a generic point's root. */
static qe_mpolys *coordinates(qe_job *job, const qe_ordering *order, const qe_generic_point *point)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    for (size_t i = 0; i < order->vars->length; i++) {
        const qe_mpoly *x = qe_mpoly_var(job, point->modulus->field, order->vars->items[i]);
        qe_mpolys_push(job, polys,
                       qe_mpoly_sub(job, qe_mpoly_mul(job, x, point->denominator),
                                    point->numerators->items[i]));
    }
    return polys;
}

/* The closure of the part of the variety where some `equations` hold, in the generic point's root
 * and one more variable, `value`. The minimal polynomial of that is first. */
static const qe_mpolys *part_where(qe_job *job, const qe_basis *prime,
                                   const qe_generic_point *point, const qe_mpolys *equations,
                                   const qe_var *value)
{
    const qe_mpoly *slope = qe_mpoly_derivative(job, point->modulus, point->root, 1);
    qe_vars *hidden = qe_vars_new(job);
    qe_mpolys *polys = qe_inverse_equations(
        job, qe_mpolys_of(job, qe_mpoly_mul(job, slope, point->denominator)), hidden);
    qe_vars_push(job, hidden, point->root);
    qe_mpolys_append(
        job, polys,
        qe_mpolys_join(job, qe_basis_members(job, prime), coordinates(job, prime->order, point)));
    qe_mpolys_append(job, polys, qe_mpolys_with(job, equations, point->modulus));
    const qe_basis *basis = qe_block_basis(job, prime->field, polys, hidden, prime->order->vars,
                                           qe_vars_of(job, value));
    qe_mpolys *members = qe_mpolys_new(job);
    while (members->length < qe_basis_count_without(basis, hidden->length))
        qe_mpolys_push(job, members, qe_basis_member(job, basis, members->length));
    return members;
}

/* Over the field of a smooth point, every factor of the hypersurface and every prime is a union of
 * components of one degree, and one is a single component. Factors are far quicker to find. */
static component by_smooth_point(qe_job *job, const qe_basis *prime, const qe_generic_point *point)
{
    const qe_mpoly *f = point->modulus;
    qe_system smooth = {.field = f->field,
                        .bound = f->vars,
                        .equations = qe_mpolys_of(job, f),
                        .inequations =
                            qe_mpolys_of(job, qe_mpoly_derivative(job, f, point->root, 1))};
    component c = over_root(job, qe_system_witness(job, &smooth)->modulus, prime->order,
                            qe_basis_members(job, prime));
    if (c.ideal == NULL)
        return c;
    if (point->power == 1 && qe_can_factor_fully(c.ideal->field)) {
        const qe_mpoly *least =
            qe_mpoly_irreducible_factors(job, qe_mpoly_carried(job, f, c.ideal->field))->items[0];
        const qe_mpolys *equations =
            qe_mpolys_pair(job, c.modulus, qe_mpoly_carried(job, least, f->field));
        return over_root(job, c.modulus, prime->order,
                         part_where(job, prime, point, equations, c.modulus->vars->items[0]));
    }
    QE_EACH (const qe_basis, part, qe_minimal_primes(job, c.ideal))
        if (qe_variety_degree(job, part) < qe_variety_degree(job, c.ideal))
            c.ideal = part;
    return c;
}

/* A function that takes another value on each component cuts one out. */
static component by_constants(qe_job *job, const qe_basis *prime, const qe_generic_point *point)
{
    const qe_mpolys *numerators = qe_locally_constant_numerators(job, point->modulus, point->root);
    const qe_var *value = qe_var_fresh(job);
    const qe_mpoly *scaled = qe_mpoly_mul(job, qe_mpoly_var(job, prime->field, value),
                                          qe_mpoly_derivative(job, point->modulus, point->root, 1));
    for (size_t trial = 0; numerators->length > 1 && trial < MOST_TRIALS; trial++) {
        qe_mpolys *weights = qe_mpolys_new(job);
        for (size_t i = 0; i < numerators->length; i++)
            qe_mpolys_push(job, weights,
                           trial == 0 ? qe_mpoly_int(job, prime->field, i == 0)
                                      : qe_random_element(job, prime->field, 1 + trial));
        const qe_mpoly *g = qe_mpoly_dot(job, prime->field, weights, numerators);
        const qe_mpolys *graph =
            part_where(job, prime, point, qe_mpolys_of(job, qe_mpoly_sub(job, scaled, g)), value);
        if (graph->items[0]->degree == numerators->length)
            return over_root(job, graph->items[0], prime->order, graph);
    }
    if (numerators->length != 1)
        qe_unwind(job, QE_UNLUCKY);
    return (component){NULL, NULL};
}

static component some_component(qe_job *job, const qe_basis *prime)
{
    const qe_generic_point *point = qe_generic_point_of(job, prime, qe_var_fresh(job), true);
    const qe_mpoly *f = point->modulus;
    if (point->free->length == 0 && point->power == 1) /* the generic point is a component */
        return over_root(job, f, prime->order, coordinates(job, prime->order, point));
    if (qe_mpoly_degree_in(f, point->root) == 1 || is_plainly_absolute(job, f, point->root))
        return (component){NULL, NULL};
    return (point->power == 1 && qe_can_find_constants(f) ? by_constants
                                                          : by_smooth_point)(job, prime, point);
}

/* ---- Down to the field of definition ---- */

/* The distinct coefficients outside the ground field, as polynomials in the root of `modulus`. */
static const qe_mpolys *algebraic_coefficients(qe_job *job, const qe_basis *ideal,
                                               const qe_mpoly *modulus)
{
    qe_mpolys *found = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, member, qe_basis_monic_members(job, ideal))
        QE_EACH (
            const qe_mpoly, c,
            carried(job, qe_mpoly_terms(job, member, ideal->order)->coefficients, modulus->field))
            if (!qe_mpoly_is_constant(c))
                qe_mpolys_add_new(job, found, c);
    return found;
}

/* Each coefficient alone and then the sum of the first few, which read best. After that, ever more
 * general polynomials in them. */
static const qe_mpoly *candidate(qe_job *job, const qe_mpolys *coefficients,
                                 const qe_mpoly *modulus, size_t trial)
{
    if (trial < coefficients->length)
        return coefficients->items[trial];
    if (trial < 2 * coefficients->length)
        return qe_mpoly_sum(
            job, modulus->field,
            qe_mpolys_slice(job, coefficients, 0, 1 + trial - coefficients->length));
    qe_vars *names = qe_vars_new(job);
    while (names->length < coefficients->length)
        qe_vars_push(job, names, qe_var_fresh(job));
    const qe_mpoly *form = qe_separating_candidate(job, modulus->field, names, qe_vars_new(job),
                                                   1 + trial - 2 * names->length);
    return qe_evaluate_modulo(job, form, names, coefficients, modulus);
}

/* The equations of the larger field's generator, and of `root` as an element of that degree. */
static const qe_mpolys *subfield(qe_job *job, const qe_mpolys *coefficients,
                                 const qe_mpoly *modulus, const qe_var *root, uint64_t degree)
{
    const qe_ordering *order = qe_ordering_graded(job, qe_vars_of(job, root));
    qe_scope scope = qe_scope_open(job);
    for (size_t trial = 0; trial < 2 * coefficients->length + MOST_TRIALS;
         trial++, qe_scope_close(job, scope)) {
        const qe_mpolys *polys = qe_mpolys_pair(
            job, modulus, qe_var_minus(job, root, candidate(job, coefficients, modulus, trial)));
        if (qe_basis_lead(qe_elimination(job, modulus->field, polys, modulus->vars, order), 0)[0] ==
            degree)
            return polys;
    }
    qe_unwind(job, QE_UNLUCKY);
}

static const qe_mpolys *descended(qe_job *job, component c, const qe_var *root, uint64_t conjugates)
{
    const qe_field *field = c.modulus->field;
    qe_mpolys *polys = carried(job, qe_basis_members(job, c.ideal), field),
              *members = qe_mpolys_new(job);
    qe_mpolys_append(job, polys,
                     subfield(job, algebraic_coefficients(job, c.ideal, c.modulus), c.modulus, root,
                              conjugates));
    const qe_basis *basis = qe_block_basis(job, field, polys, c.modulus->vars, c.ideal->order->vars,
                                           qe_vars_of(job, root));
    while (members->length < qe_basis_count_without(basis, 1))
        qe_mpolys_push(job, members, qe_basis_member(job, basis, members->length));
    return members;
}

const qe_mpolys *qe_absolute_component(qe_job *job, const qe_basis *prime, const qe_var *root)
{
    qe_step outer = qe_begin_step(job, "absolute components");
    qe_scope scope = qe_scope_open(job);
    component c = qe_is_linear(prime) ? (component){NULL, NULL} : some_component(job, prime);
    uint64_t conjugates =
        c.ideal != NULL ? qe_variety_degree(job, prime) / qe_variety_degree(job, c.ideal) : 1;
    const qe_mpolys *polys =
        conjugates > 1
            ? descended(job, c, root, conjugates)
            : qe_mpolys_join(job, qe_mpolys_of(job, qe_mpoly_var(job, prime->field, root)),
                             qe_basis_members(job, prime));
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, polys);
}

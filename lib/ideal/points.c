/* Generic points of prime ideals, by a primitive element and the shape lemma; and from those,
 * solutions of systems. */
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/univariate.h"

/* A random element is nearly always primitive, so these only end a search for one that is not
 * there, as in some inseparable extensions. */
enum { MOST_TRIALS = 200, MOST_INSEPARABLE_TRIALS = 20 };

/* The first member whose lead in the first `main` variables is variable `index`, or NULL. */
static const qe_mpoly *linear_member(qe_job *job, const qe_basis *basis, size_t main, size_t index)
{
    for (size_t i = 0; i < basis->length; i++)
        if (qe_basis_lead(basis, i)[index] == 1 &&
            qe_exponent_sum(qe_basis_lead(basis, i), main) == 1)
            return qe_basis_member(job, basis, i);
    return NULL;
}

/* Solves for the dependent variables, from the last up, over a common denominator. It fails unless
 * each of them is the lead of a member. */
static bool solve_dependent(qe_job *job, const qe_basis *basis, const qe_vars *dependent,
                            qe_mpolys *numerators, const qe_mpoly **denominator)
{
    for (size_t i = dependent->length; i-- > 0;) {
        const qe_mpoly *rest = linear_member(job, basis, dependent->length, i);
        if (rest == NULL)
            return false;
        const qe_mpoly *slope = qe_mpoly_leading(job, rest, dependent->items[i]),
                       *sum = qe_mpoly_int(job, basis->field, 0);
        for (size_t j = i; j < dependent->length; j++) {
            sum = qe_mpoly_add(job, sum,
                               qe_mpoly_mul(job,
                                            qe_mpoly_coefficient(job, rest, dependent->items[j], 1),
                                            numerators->items[j]));
            rest = qe_mpoly_coefficient(job, rest, dependent->items[j], 0);
        }
        const qe_mpoly *value =
            qe_mpoly_neg(job, qe_mpoly_add(job, sum, qe_mpoly_mul(job, rest, *denominator)));
        if (qe_mpoly_is_constant(slope)) {
            value = qe_mpoly_mul(job, value, qe_mpoly_inverse(job, slope));
        } else {
            for (size_t j = i + 1; j < dependent->length; j++)
                QE_ASSIGN(numerators->items[j], qe_mpoly_mul(job, numerators->items[j], slope));
            *denominator = qe_mpoly_mul(job, *denominator, slope);
        }
        QE_ASSIGN(numerators->items[i], value);
    }
    return true;
}

/* The equations of the image under the map that raises `dependent` to a power. */
static const qe_mpolys *frobenius_image(qe_job *job, const qe_basis *prime,
                                        const qe_vars *dependent, uint64_t power)
{
    const qe_mpolys *polys = qe_basis_members(job, prime);
    if (power == 1)
        return polys;
    qe_vars *roots = qe_vars_new(job);
    QE_EACH (const qe_var, var, dependent) {
        qe_vars_push(job, roots, qe_var_fresh(job));
        const qe_mpoly *root = qe_mpoly_var(job, prime->field, qe_vars_last(roots));
        polys = qe_mpolys_with(job, qe_mpolys_substitute(job, polys, var, root),
                               qe_var_minus(job, var, qe_mpoly_pow(job, root, power)));
    }
    return qe_basis_members(job, qe_elimination(job, prime->field, polys, roots, prime->order));
}

/* Fills in the coordinates from a basis in the blocks `dependent`, the root, and the free
 * variables. It fails if the root is not a primitive element. */
static bool parametrise(qe_job *job, qe_generic_point *point, const qe_vars *vars,
                        const qe_vars *dependent, const qe_basis *basis)
{
    qe_mpolys *values =
                  qe_mpolys_filled(job, dependent->length, qe_mpoly_int(job, basis->field, 0)),
              *numerators = qe_mpolys_new(job);
    const qe_mpoly *denominator = qe_mpoly_int(job, basis->field, 1);
    if (!solve_dependent(job, basis, dependent, values, &denominator))
        return false;
    QE_EACH (const qe_var, var, vars) {
        size_t position = qe_ordering_position(basis->order, var);
        if (position < dependent->length) {
            qe_mpolys_push(job, numerators, values->items[position]);
            continue;
        }
        const qe_mpoly *power =
            qe_mpoly_pow(job, qe_mpoly_var(job, basis->field, var), point->power);
        qe_mpolys_push(job, numerators, qe_mpoly_mul(job, power, denominator));
    }
    point->numerators = qe_retain(numerators);
    point->denominator = qe_retain(denominator);
    return true;
}

const qe_generic_point *qe_generic_point_of(qe_job *job, const qe_basis *prime, const qe_var *root,
                                            bool is_separable)
{
    qe_generic_point *point = QE_RECORD(job, qe_generic_point, 5);
    point->free = qe_retain(qe_most_independent_variables(job, prime));
    point->root = qe_retain(root);
    point->power = 1;
    const qe_vars *dependent =
        qe_vars_outside(job, prime->order->vars, qe_vars_set(job, point->free));
    const qe_mpolys *polys = qe_basis_members(job, prime);
    for (size_t trial = 0, inseparable = 0;
         trial < MOST_TRIALS && inseparable < MOST_INSEPARABLE_TRIALS; trial++) {
        const qe_mpoly *form =
            trial < dependent->length
                ? qe_mpoly_var(job, prime->field, dependent->items[trial])
                : qe_separating_candidate(job, prime->field, dependent, point->free,
                                          trial + 1 - dependent->length);
        const qe_mpolys *with_root = qe_mpolys_with(job, polys, qe_var_minus(job, root, form));
        const qe_basis *basis = qe_block_basis(job, prime->field, with_root, dependent,
                                               qe_vars_of(job, root), point->free);
        bool is_inseparable =
            qe_field_is_modular(prime->field) &&
            qe_mpoly_is_zero(qe_mpoly_derivative(job, qe_basis_member(job, basis, 0), root, 1));
        inseparable += is_inseparable;
        if (is_inseparable && is_separable) {
            point->power *= fmpz_get_ui(prime->field->characteristic);
            polys = frobenius_image(job, prime, dependent, point->power);
        } else if (qe_fibre_length(job, basis, dependent->length + 1) ==
                       qe_basis_lead(basis, 0)[dependent->length] &&
                   parametrise(job, point, prime->order->vars, dependent, basis)) {
            point->modulus = qe_retain(qe_basis_member(job, basis, 0));
            return point;
        }
    }
    if (is_separable)
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: no primitive element was found");
    return NULL;
}

const qe_algebraic *qe_point_of(qe_job *job, const qe_basis *maximal)
{
    const qe_generic_point *point = qe_generic_point_of(job, maximal, qe_var_fresh(job), false);
    if (point == NULL)
        qe_fail(job, QE_ERROR_UNSUPPORTED,
                "the point's coordinates are not polynomials in any one element over %s",
                maximal->field->name->chars);
    return qe_algebraic_new(job, maximal->order->vars, point->numerators, point->modulus);
}

/* The n-th equation to try for a slice: var = 0, 1, -1, 2 and so on. Once a prime field has no more
 * values, it is the polynomial whose coefficients are the digits of n in base p. */
static const qe_mpoly *slice_equation(qe_job *job, const qe_field *field, const qe_var *var,
                                      size_t n)
{
    const fmpz *p = field->characteristic;
    if (!qe_field_is_modular(field) || fmpz_cmp_ui(p, n) > 0)
        return qe_var_minus(
            job, var, qe_mpoly_int(job, field, n % 2 == 1 ? (slong)(n + 1) / 2 : -(slong)n / 2));
    qe_mpolys *digits = qe_mpolys_new(job);
    for (size_t rest = n; rest > 0; rest /= fmpz_get_ui(p))
        qe_mpolys_push(job, digits, qe_mpoly_int(job, field, (slong)(rest % fmpz_get_ui(p))));
    return qe_mpoly_from_dense(job, field, digits, var);
}

/* Slices down to dimension 0. All but finitely many values of an independent variable will do. */
static const qe_basis *cut_to_points(qe_job *job, const qe_basis *ideal)
{
    for (const qe_vars *free = NULL;
         (free = qe_independent_variables(job, ideal, ideal->order->vars->length))->length > 0;) {
        const qe_basis *slice = NULL;
        for (size_t n = 0; slice == NULL || qe_basis_is_unit(slice); n++)
            slice = qe_basis_extended(
                job, ideal,
                qe_mpolys_of(job, slice_equation(job, ideal->field, free->items[0], n)));
        ideal = slice;
    }
    return ideal;
}

const qe_algebraic *qe_system_witness(qe_job *job, const qe_system *system)
{
    const qe_basis *points = cut_to_points(job, qe_system_basis(job, system));
    const qe_ordering *order = qe_ordering_graded(job, system->bound);
    const qe_vars *inverses = qe_vars_outside(job, points->order->vars, order->set);
    if (inverses->length > 0)
        points = qe_elimination(job, system->field, qe_basis_members(job, points), inverses, order);
    const qe_algebraic *point =
        qe_algebraic_solving(job, qe_point_of(job, qe_some_maximal_ideal(job, points)), system);
    if (point == NULL)
        qe_unwind(job, QE_UNLUCKY);
    return point;
}

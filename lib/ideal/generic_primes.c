/* The step in dimension 0 of Gianni, Trager and Zacharias. Over the rational functions in the
 * independent (`free`) variables, the quotient ring has finite dimension, its "length". Take the
 * minimal polynomial of an element. A proper factor of it splits the ideal. If it is irreducible
 * and its degree is the length, the quotient is a field. Otherwise another element is tried. */
#include "base/random.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/univariate.h"

/* In place of a trial's number, for an ideal that is known to be maximal. */
#define IS_FIELD SIZE_MAX

/* In a lower characteristic no linear form may separate the points, so products are tried too. */
enum { SMALL_CHARACTERISTIC = 1000 };

/* The search for a fibre that is a field. It is all wasted if the ideal is not prime. */
enum {
    LONG_FIBRE = 8,      /* a shorter one has a minimal polynomial that is quick to find */
    RATIONAL_FIBRES = 2, /* tried over QQ */
    FINITE_FIBRES = 20,  /* tried over a finite field, where each is cheaper and less likely */
    FIBRES_OF_A_DEGREE = 4,
    LEVEL_BITS = 4
};

const qe_mpoly *qe_separating_candidate(qe_job *job, const qe_field *field, const qe_vars *vars,
                                        const qe_vars *free, size_t n)
{
    qe_mpolys *terms = qe_mpolys_of_vars(job, field, vars), *coefficients = qe_mpolys_new(job);
    if (n == 0 || vars->length == 0)
        return vars->length > 0 ? qe_mpolys_last(terms) : qe_mpoly_int(job, field, 0);
    const qe_mpolys *factors = qe_mpolys_of_vars(
        job, field, qe_vars_join(job, qe_vars_join(job, vars, free), field->generators));
    bool is_small =
        qe_field_is_modular(field) && fmpz_cmp_ui(field->characteristic, SMALL_CHARACTERISTIC) < 0;
    for (size_t added = 2; is_small && added < n; added++) {
        const qe_mpoly *term = terms->items[qe_random(job) % terms->length];
        qe_mpolys_push(job, terms,
                       qe_mpoly_mul(job, term, factors->items[qe_random(job) % factors->length]));
    }
    size_t bits = is_small ? FLINT_MIN(1 + 2 * n, fmpz_bits(field->characteristic) - 1) : 1 + 2 * n;
    while (coefficients->length < terms->length)
        qe_mpolys_push(job, coefficients, qe_random_element(job, field, bits));
    return qe_mpoly_dot(job, field, coefficients, terms);
}

typedef struct {
    const qe_field *field;
    const qe_ordering *order;        /* of the results */
    const qe_vars *free, *dependent; /* the variables of that order */
    qe_basis_list *found;
    size_t most;
} search;

/* The ideal with a variable for some element, and the basis that eliminates the other unknowns. */
typedef struct {
    const qe_var *var;
    const qe_mpoly *value;
    const qe_mpolys *polys;
    const qe_vars *others;
    const qe_basis *basis;
} element;

static void examine(qe_job *job, const search *s, const qe_mpolys *polys, size_t trial);

/* The ideal is prime over the rational functions in the free variables. Its contraction to the
 * polynomial ring is its saturation by the leading coefficients of the `block` basis. */
static void add_contraction(qe_job *job, const search *s, const qe_mpolys *polys,
                            const qe_basis *block)
{
    qe_mpolys *factors = qe_mpolys_new(job);
    QE_EACH (const qe_mpolys, locus, qe_unstable_loci(job, block, s->dependent->length))
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, locus->items[0]))
            qe_mpolys_add_new(job, factors, factor);
    const qe_basis *prime =
        s->free->length == 0 ? block : qe_basis_new(job, block->field, s->order, polys);
    QE_EACH (const qe_mpoly, factor, factors)
        prime = qe_saturation(job, prime, factor);
    qe_basis_list_push(job, s->found, prime);
}

static element eliminate_to(qe_job *job, const search *s, const qe_mpolys *polys,
                            const qe_mpoly *value)
{
    element e = {.value = value, .polys = polys};
    bool is_variable = value->degree == 1 && qe_mpoly_length(value) == 1 &&
                       qe_mpoly_is_one(qe_mpoly_leading(job, value, value->vars->items[0]));
    e.var = is_variable ? value->vars->items[0] : qe_var_fresh(job);
    if (!is_variable)
        e.polys = qe_mpolys_with(job, polys, qe_var_minus(job, e.var, value));
    e.others = qe_vars_outside(job, s->dependent, qe_vars_of(job, e.var));
    e.basis = qe_block_basis(job, s->field, e.polys, e.others, qe_vars_of(job, e.var), s->free);
    return e;
}

/* The ideal plus a polynomial in the element. The element stays a variable, the last, while the
 * basis is computed, since its high powers then reduce cheaply. Only the basis, whose degree is
 * low, is written out in the old variables. */
static const qe_mpolys *with_factor(qe_job *job, const search *s, const element *e,
                                    const qe_mpoly *factor)
{
    const qe_vars *vars = qe_vars_with(job, qe_vars_join(job, e->others, s->free), e->var);
    const qe_basis *sum = qe_basis_new(job, s->field, qe_ordering_graded(job, vars),
                                       qe_mpolys_with(job, e->polys, factor));
    return qe_mpolys_substitute(job, qe_basis_members(job, sum), e->var, e->value);
}

/* In characteristic p, an inseparable minimal polynomial becomes a p-th power once the free
 * variables are replaced by their p-th roots, and it can then be split. The primes over those roots
 * correspond one to one with the primes that are wanted. */
static void examine_over_roots(qe_job *job, const search *s, const qe_mpolys *polys)
{
    qe_vars *roots = qe_vars_new(job);
    qe_mpolys *powers = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, s->free) {
        qe_vars_push(job, roots, qe_var_fresh(job));
        const qe_mpoly *power = qe_mpoly_pow(job, qe_mpoly_var(job, s->field, qe_vars_last(roots)),
                                             fmpz_get_ui(s->field->characteristic));
        polys = qe_mpolys_substitute(job, polys, var, power);
        qe_mpolys_push(job, powers, qe_var_minus(job, var, power));
    }
    search above = *s;
    above.order = qe_ordering_graded(job, qe_vars_join(job, s->dependent, roots));
    above.free = roots;
    above.found = qe_basis_list_new(job);
    examine(job, &above, polys, 0);
    QE_EACH (const qe_basis, prime, above.found) {
        const qe_mpolys *both = qe_mpolys_join(job, qe_basis_members(job, prime), powers);
        qe_basis_list_push(job, s->found, qe_elimination(job, s->field, both, roots, s->order));
    }
}

/* Even trials take each variable in turn, since squarefree minimal polynomials for them all make
 * the ideal radical (Seidenberg's lemma). Odd trials look for a separating element. */
static const qe_mpoly *candidate(qe_job *job, const search *s, size_t trial)
{
    if (trial % 2 == 1)
        return qe_separating_candidate(job, s->field, s->dependent, s->free, trial / 2 + 1);
    return qe_mpoly_var(
        job, s->field,
        s->dependent->items[s->dependent->length - 1 - trial / 2 % s->dependent->length]);
}

/* False if the element neither splits the ideal nor proves it maximal. */
static bool try_element(qe_job *job, const search *s, const qe_mpolys *polys, const qe_basis *block,
                        uint64_t length, size_t trial)
{
    element e = eliminate_to(job, s, polys, candidate(job, s, trial));
    const qe_mpoly *minimal = qe_basis_member(job, e.basis, 0);
    uint64_t degree = qe_mpoly_degree_in(minimal, e.var);
    QE_EACH (const qe_mpoly, factor, qe_mpoly_irreducible_factors(job, minimal)) {
        uint64_t own = qe_mpoly_degree_in(factor, e.var);
        if (own == length)
            add_contraction(job, s, polys, block);
        else if (own == degree && qe_mpoly_is_zero(qe_mpoly_derivative(job, factor, e.var, 1)))
            examine_over_roots(job, s, polys);
        else if (own == degree)
            return false;
        else if (own > 0 && s->found->length < s->most)
            examine(job, s, with_factor(job, s, &e, factor),
                    degree == length ? IS_FIELD : trial + 1);
    }
    return true;
}

/* For each free variable, a random monic polynomial in it of that degree. */
static const qe_mpolys *random_levels(qe_job *job, const search *s, size_t degree)
{
    qe_mpolys *levels = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, s->free) {
        qe_mpolys *coefficients = qe_mpolys_new(job);
        while (coefficients->length < degree)
            qe_mpolys_push(job, coefficients, qe_random_element(job, s->field, LEVEL_BITS));
        qe_mpolys_push(job, coefficients, qe_mpoly_int(job, s->field, 1));
        qe_mpolys_push(job, levels, qe_mpoly_from_dense(job, s->field, coefficients, var));
    }
    return levels;
}

/* Whether the fibre over the zeros of `levels` is a field, and the basis specialises there. Then
 * the quotient is flat near a smooth point, so it has only one component, which is reduced. */
static bool is_field_at(qe_job *job, const search *s, const qe_mpolys *polys, const qe_basis *block,
                        const qe_mpolys *levels)
{
    const qe_basis *base = qe_basis_new(job, s->field, qe_ordering_graded(job, s->free), levels);
    QE_EACH (const qe_mpolys, locus, qe_unstable_loci(job, block, s->dependent->length))
        if (!qe_basis_is_unit(qe_basis_extended(job, base, locus)))
            return false;
    const qe_basis *fibre =
        qe_basis_new(job, s->field, s->order, qe_mpolys_join(job, polys, levels));
    size_t count = s->order->vars->length;
    return qe_fibre_length(job, qe_some_maximal_ideal(job, fibre), count) ==
           qe_fibre_length(job, fibre, count);
}

/* One fibre is far cheaper than a minimal polynomial over the rational functions. Over QQ most
 * fibres of a prime are fields (Hilbert). Over a finite field only some are, and it has few points,
 * so conjugate points of ever higher degree are tried. */
static bool has_field_fibre(qe_job *job, const search *s, const qe_mpolys *polys,
                            const qe_basis *block)
{
    bool is_finite = qe_field_is_finite(s->field), found = false;
    qe_scope scope = qe_scope_open(job);
    for (size_t trial = 0; !found && trial < (is_finite ? FINITE_FIBRES : RATIONAL_FIBRES);
         trial++) {
        size_t degree = is_finite && s->free->length == 1 ? 1 + trial / FIBRES_OF_A_DEGREE : 1;
        found = is_field_at(job, s, polys, block, random_levels(job, s, degree));
        qe_scope_close(job, scope);
    }
    return found;
}

static void examine_block(qe_job *job, const search *s, const qe_mpolys *polys,
                          const qe_basis *block, size_t trial)
{
    if (qe_basis_count_without(block, s->dependent->length) > 0) /* the projection is not dense */
        return;
    uint64_t length = qe_fibre_length(job, block, s->dependent->length);
    bool tries_fibres = s->free->length > 0 && length >= LONG_FIBRE;
    if (length == 1 || trial == IS_FIELD || (tries_fibres && has_field_fibre(job, s, polys, block)))
        add_contraction(job, s, polys, block);
    else
        for (qe_scope scope = qe_scope_open(job); !try_element(job, s, polys, block, length, trial);
             trial++)
            qe_scope_close(job, scope);
}

static void examine(qe_job *job, const search *s, const qe_mpolys *polys, size_t trial)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const qe_basis *block = s->free->length == 0
                                ? qe_basis_new(job, s->field, s->order, polys)
                                : qe_block_basis(job, s->field, polys, s->dependent, NULL, s->free);
    examine_block(job, s, polys, block, trial);
    qe_scope_close(job, scope);
}

const qe_basis_list *qe_primes_over(qe_job *job, const qe_basis *ideal, const qe_basis *block,
                                    const qe_vars *free, size_t most)
{
    QE_ASSERT(ideal->field->base == NULL);
    const qe_vars *dependent = qe_vars_outside(job, ideal->order->vars, qe_vars_set(job, free));
    search s = {ideal->field, ideal->order, free, dependent, qe_basis_list_new(job), most};
    examine_block(job, &s, qe_basis_members(job, ideal), block, 0);
    return s.found;
}

/* Over the rational functions in the free variables the ideal has dimension 0. The minimal
 * polynomial of an element either has a proper factor, which splits the ideal; or is irreducible
 * and as long as the quotient, which proves that a field; or else another element is tried. */
#include "base/random.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "poly/univariate.h"

/* In place of a trial's number, for an ideal that is known to be maximal. */
#define IS_FIELD SIZE_MAX

const qe_basis *qe_in_blocks(qe_job *job, const qe_field *field, const qe_mpolys *polys,
                             const qe_vars *first, const qe_vars *middle, const qe_vars *free)
{
    qe_vars_list *blocks =
        middle != NULL ? qe_vars_list_pair(job, first, middle) : qe_vars_list_of(job, first);
    qe_vars_list_push(job, blocks, free);
    return qe_basis_new(job, field, qe_ordering_new(job, blocks), polys);
}

const qe_mpoly *qe_separating_candidate(qe_job *job, const qe_field *field, const qe_vars *vars,
                                        const qe_vars *free, size_t n)
{
    qe_mpolys *terms = qe_mpolys_of_vars(job, field, vars), *coefficients = qe_mpolys_new(job);
    if (n == 0 || vars->length == 0)
        return vars->length > 0 ? qe_mpolys_last(terms) : qe_mpoly_int(job, field, 0);
    const qe_mpolys *factors = qe_mpolys_of_vars(
        job, field, qe_vars_join(job, qe_vars_join(job, vars, free), field->generators));
    bool is_small = qe_field_is_modular(field) && fmpz_cmp_ui(field->characteristic, 1000) < 0;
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
    const qe_ordering *order;   /* of the results */
    const qe_vars *free, *tied; /* the variables of that order */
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

/* Over the free variables the ideal is prime, and saturating by the leading coefficients brings
 * that back. */
static void add_contraction(qe_job *job, const search *s, const qe_mpolys *polys,
                            const qe_basis *block)
{
    qe_mpolys *factors = qe_mpolys_new(job);
    QE_EACH (const qe_mpolys, locus, qe_unstable_loci(job, block, s->tied->length))
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, locus->items[0]))
            qe_mpolys_add_new(job, factors, factor);
    const qe_basis *prime =
        s->free->length == 0 ? block : qe_basis_new(job, block->field, s->order, polys);
    QE_EACH (const qe_mpoly, factor, factors)
        prime = qe_saturation(job, prime, factor);
    qe_basis_list_push(job, s->found, prime);
}

static const qe_basis *tied_first(qe_job *job, const search *s, const qe_mpolys *polys)
{
    return s->free->length == 0 ? qe_basis_new(job, s->field, s->order, polys)
                                : qe_in_blocks(job, s->field, polys, s->tied, NULL, s->free);
}

static element eliminate_to(qe_job *job, const search *s, const qe_mpolys *polys,
                            const qe_mpoly *value)
{
    element e = {.value = value, .polys = polys};
    bool is_variable = value->degree == 1 && qe_mpoly_length(value) == 1 &&
                       qe_mpoly_is_one(qe_mpoly_leading(job, value, value->vars->items[0]));
    e.var = is_variable ? value->vars->items[0] : qe_var_fresh(job);
    if (!is_variable)
        e.polys = qe_mpolys_with(job, polys,
                                 qe_mpoly_sub(job, value, qe_mpoly_var(job, s->field, e.var)));
    e.others = qe_vars_outside(job, s->tied, qe_vars_of(job, e.var));
    e.basis = qe_in_blocks(job, s->field, e.polys, e.others, qe_vars_of(job, e.var), s->free);
    return e;
}

/* The ideal plus a polynomial in the element. While that is a variable, the last, its high powers
 * reduce cheaply; only the basis, of low degree, is written out in the old variables. */
static const qe_mpolys *with_factor(qe_job *job, const search *s, const element *e,
                                    const qe_mpoly *factor)
{
    const qe_vars *vars = qe_vars_with(job, qe_vars_join(job, e->others, s->free), e->var);
    const qe_basis *sum = qe_basis_new(job, s->field, qe_ordering_graded(job, vars),
                                       qe_mpolys_with(job, e->polys, factor));
    return qe_mpolys_substitute(job, qe_basis_members(job, sum), e->var, e->value);
}

/* Over the p-th roots of the free variables an inseparable polynomial is a p-th power, which
 * splitting then removes. The primes there and here correspond one to one. */
static void examine_over_roots(qe_job *job, const search *s, const qe_mpolys *polys)
{
    qe_vars *roots = qe_vars_new(job);
    qe_mpolys *powers = qe_mpolys_new(job);
    QE_EACH (const qe_var, var, s->free) {
        qe_vars_push(job, roots, qe_var_fresh(job));
        const qe_mpoly *power = qe_mpoly_pow(job, qe_mpoly_var(job, s->field, qe_vars_last(roots)),
                                             fmpz_get_ui(s->field->characteristic));
        polys = qe_mpolys_substitute(job, polys, var, power);
        qe_mpolys_push(job, powers, qe_mpoly_sub(job, power, qe_mpoly_var(job, s->field, var)));
    }
    search above = {s->field,
                    qe_ordering_graded(job, qe_vars_join(job, s->tied, roots)),
                    roots,
                    s->tied,
                    qe_basis_list_new(job),
                    s->most};
    examine(job, &above, polys, 0);
    QE_EACH (const qe_basis, prime, above.found) {
        const qe_basis *both =
            qe_in_blocks(job, s->field, qe_mpolys_join(job, qe_basis_members(job, prime), powers),
                         roots, NULL, s->order->vars);
        qe_basis_list_push(job, s->found, qe_basis_eliminated(job, both, s->order));
    }
}

static bool lies_over_all(const qe_basis *block, size_t tied)
{
    return qe_basis_count_without(block, tied) == 0;
}

/* Even trials take the variables in turn, whose squarefree polynomials make the ideal radical. */
static const qe_mpoly *candidate(qe_job *job, const search *s, size_t trial)
{
    if (trial % 2 == 1)
        return qe_separating_candidate(job, s->field, s->tied, s->free, trial / 2 + 1);
    return qe_mpoly_var(job, s->field,
                        s->tied->items[s->tied->length - 1 - trial / 2 % s->tied->length]);
}

/* True if the element settles the ideal, whose quotient has that length. */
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
        else if (own > 0 && degree == length && s->found->length < s->most)
            examine(job, s, with_factor(job, s, &e, factor), IS_FIELD);
        else if (own > 0 && s->found->length < s->most)
            examine(job, s, with_factor(job, s, &e, factor), trial + 1);
    }
    return true;
}

static void examine_block(qe_job *job, const search *s, const qe_mpolys *polys,
                          const qe_basis *block, size_t trial)
{
    if (!lies_over_all(block, s->tied->length))
        return;
    uint64_t length = qe_fibre_length(job, block, s->tied->length);
    if (length == 1 || trial == IS_FIELD)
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
    examine_block(job, s, polys, tied_first(job, s, polys), trial);
    qe_scope_close(job, scope);
}

const qe_basis_list *qe_primes_over(qe_job *job, const qe_basis *ideal, const qe_basis *block,
                                    const qe_vars *free, size_t most)
{
    search s = {ideal->field,
                ideal->order,
                free,
                qe_vars_outside(job, ideal->order->vars, qe_vars_set(job, free)),
                qe_basis_list_new(job),
                most};
    examine_block(job, &s, qe_basis_members(job, ideal), block, 0);
    return s.found;
}

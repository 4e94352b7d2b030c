/* Minimal primes, after Gianni, Trager and Zacharias, "Groebner bases and primary decomposition of
 * polynomial ideals". An ideal is first split by factoring, and each piece is reduced to dimension
 * 0. A tower is flattened to its prime field, which is perfect and where FLINT can factor. */
#include "ideal/primes.h"

#include "base/sort.h"
#include "ideal/ideal.h"
#include "ideal/pieces.h"
#include "poly/tower/tower.h"

bool qe_contains_one_of(qe_job *job, const qe_basis *ideal, const qe_basis_list *others)
{
    qe_piece_list *pieces = qe_piece_list_new(job);
    QE_EACH (const qe_basis, other, others)
        qe_piece_list_push(job, pieces, qe_whole_piece(job, other));
    return qe_pieces_cover(job, pieces, ideal);
}

/* A prime can properly contain only primes of greater dimension, so those are taken first. */
qe_basis_list *qe_minimal_ideals(qe_job *job, const qe_basis_list *ideals)
{
    uint64_t *dimensions = QE_NEW_ARRAY(job, uint64_t, ideals->length);
    for (size_t i = 0; i < ideals->length; i++)
        dimensions[i] = qe_most_independent_variables(job, ideals->items[i])->length;
    const uint32_t *order = qe_descending_indices(job, ideals->length, dimensions);
    qe_basis_list *minimal = qe_basis_list_new(job);
    for (size_t i = 0, scope = qe_scope_open(job); i < ideals->length;
         i++, qe_scope_close(job, scope))
        if (!qe_contains_one_of(job, ideals->items[order[i]], minimal))
            qe_basis_list_push(job, minimal, ideals->items[order[i]]);
    return minimal;
}

/* An ideal is prime if all its members are linear, except perhaps one that is irreducible. */
static bool is_plainly_prime(qe_job *job, const qe_basis *ideal)
{
    size_t vars = ideal->order->vars->length;
    if (ideal->length >= 2 && qe_exponent_sum(qe_basis_lead(ideal, ideal->length - 2), vars) > 1)
        return false;
    if (ideal->length == 0)
        return true;
    const qe_mpoly *last = qe_basis_member(job, ideal, ideal->length - 1);
    return qe_mpoly_irreducible_factors(job, last)->items[0]->degree == last->degree;
}

static void add_primes(qe_job *job, qe_piece_list *found, const qe_basis *ideal,
                       const qe_mpolys_list *loci);

/* A component either projects densely onto the free variables, or lies in an unstable locus. */
static void add_primes_of_piece(qe_job *job, qe_piece_list *found, const qe_basis *ideal)
{
    qe_descend(job);
    if (is_plainly_prime(job, ideal)) {
        qe_piece_list_push(job, found, qe_whole_piece(job, ideal));
        return;
    }
    const qe_vars *free = qe_most_independent_variables(job, ideal);
    const qe_vars *others = qe_vars_outside(job, ideal->order->vars, qe_vars_set(job, free));
    const qe_basis *block =
        free->length == 0
            ? ideal
            : qe_block_basis(job, ideal->field, qe_basis_members(job, ideal), others, NULL, free);
    QE_EACH (const qe_basis, prime, qe_primes_over(job, ideal, block, free, SIZE_MAX))
        qe_piece_list_push(job, found, qe_whole_piece(job, prime));
    add_primes(job, found, ideal, qe_unstable_loci(job, block, others->length));
}

static void add_primes(qe_job *job, qe_piece_list *found, const qe_basis *ideal,
                       const qe_mpolys_list *loci)
{
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_piece, piece, qe_pieces_of(job, ideal, loci, found)) {
        qe_scope step = qe_scope_open(job);
        if (!qe_pieces_cover(job, found, piece->ideal))
            add_primes_of_piece(job, found, piece->ideal);
        qe_scope_close(job, step);
    }
    qe_scope_close(job, scope);
}

static const qe_basis_list *flat_primes(qe_job *job, const qe_basis *ideal)
{
    qe_piece_list *found = qe_piece_list_new(job);
    qe_basis_list *primes = qe_basis_list_new(job);
    add_primes(job, found, ideal, qe_mpolys_list_of(job, qe_mpolys_new(job)));
    QE_EACH (const qe_piece, piece, found)
        qe_basis_list_push(job, primes, piece->ideal);
    return qe_minimal_ideals(job, primes);
}

/* The primes over a tower are those of the flat ideal, with the moduli, that force no equation on
 * the transcendentals. */
static const qe_basis_list *tower_primes(qe_job *job, const qe_basis *ideal)
{
    const qe_field *field = ideal->field;
    qe_lowered lowered = qe_lower(job, ideal->field, qe_basis_members(job, ideal));
    const qe_ordering *order =
        qe_ordering_graded(job, qe_vars_join(job, ideal->order->vars, field->generators));
    const qe_mpolys *polys = qe_mpolys_join(job, lowered.flat, field->moduli);
    qe_basis_list *primes = qe_basis_list_new(job);
    QE_EACH (const qe_basis, flat,
             flat_primes(job, qe_basis_new(job, lowered.prime, order, polys))) {
        const qe_mpolys *raised = qe_mpolys_raised(job, field, qe_basis_members(job, flat));
        const qe_basis *prime = qe_basis_new(job, field, ideal->order, raised);
        if (!qe_basis_is_unit(prime))
            qe_basis_list_push(job, primes, prime);
    }
    return primes;
}

const qe_basis_list *qe_minimal_primes(qe_job *job, const qe_basis *ideal)
{
    QE_ASSERT(ideal->order->block_count <= 1);
    if (qe_basis_is_unit(ideal) || qe_is_linear(ideal))
        return qe_basis_is_unit(ideal) ? qe_basis_list_new(job) : qe_basis_list_of(job, ideal);
    qe_step outer = qe_begin_step(job, "prime decomposition");
    qe_scope scope = qe_scope_open(job);
    const qe_basis_list *primes =
        ideal->field->base != NULL ? tower_primes(job, ideal) : flat_primes(job, ideal);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, primes);
}

const qe_basis *qe_some_maximal_ideal(qe_job *job, const qe_basis *ideal)
{
    if (ideal->field->base != NULL || qe_is_linear(ideal))
        return qe_minimal_primes(job, ideal)->items[0];
    return qe_primes_over(job, ideal, ideal, qe_vars_new(job), 1)->items[0];
}

/* I and J meet in what is left of s*I + (1 - s)*J when s is eliminated. */
static const qe_basis *meet(qe_job *job, const qe_basis *a, const qe_basis *b)
{
    const qe_vars *s = qe_vars_of(job, qe_var_fresh(job));
    const qe_mpoly *weight = qe_mpoly_var(job, a->field, s->items[0]),
                   *rest = qe_mpoly_sub(job, weight, qe_mpoly_int(job, a->field, 1));
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, qe_basis_members(job, a))
        qe_mpolys_push(job, polys, qe_mpoly_mul(job, f, weight));
    QE_EACH (const qe_mpoly, g, qe_basis_members(job, b))
        qe_mpolys_push(job, polys, qe_mpoly_mul(job, g, rest));
    return qe_elimination(job, a->field, polys, s, a->order);
}

const qe_basis *qe_intersection(qe_job *job, const qe_field *field, const qe_ordering *order,
                                const qe_basis_list *ideals)
{
    size_t count = ideals->length;
    if (count == 0)
        return qe_basis_new(job, field, order, qe_mpolys_of(job, qe_mpoly_int(job, field, 1)));
    if (count == 1)
        return ideals->items[0];
    qe_scope scope = qe_scope_open(job);
    const qe_basis *first =
        qe_intersection(job, field, order, qe_basis_list_slice(job, ideals, 0, count / 2));
    const qe_basis *second =
        qe_intersection(job, field, order, qe_basis_list_slice(job, ideals, count / 2, count));
    return qe_scope_keep(job, scope, meet(job, first, second));
}

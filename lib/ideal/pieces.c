/* The factorising Groebner algorithm: whenever a member factors, branch on its factors. */
#include "ideal/pieces.h"

#include "base/sort.h"
#include "ideal/ideal.h"

static qe_piece *new_piece(qe_job *job, const qe_basis *ideal, const qe_mpolys *cuts)
{
    qe_piece *piece = QE_RECORD(job, qe_piece, 2);
    piece->ideal = qe_retain(ideal);
    piece->cuts = qe_retain(cuts);
    return piece;
}

const qe_piece *qe_hypersurface(qe_job *job, const qe_mpoly *p)
{
    return new_piece(job, NULL, qe_mpolys_of(job, p));
}

const qe_basis *qe_assumed_variety(qe_job *job, const qe_system *system)
{
    return qe_basis_new(job, system->field,
                        qe_ordering_graded(job, qe_system_parameters(job, system)),
                        system->assumed_zero);
}

qe_piece_list *qe_excluded_pieces(qe_job *job, const qe_system *system)
{
    qe_piece_list *excluded = qe_piece_list_new(job);
    QE_EACH (const qe_mpoly, g, system->assumed_nonzero)
        qe_piece_list_push(job, excluded, qe_hypersurface(job, g));
    return excluded;
}

const qe_piece *qe_whole_piece(qe_job *job, const qe_basis *ideal)
{
    return new_piece(job, ideal, qe_mpolys_new(job));
}

static const qe_mpoly *sample_equation(qe_job *job, const qe_piece *piece)
{
    if (piece->cuts->length > 0)
        return qe_mpolys_last(piece->cuts);
    return piece->ideal->length > 0 ? qe_basis_member(job, piece->ideal, 0)
                                    : qe_mpoly_int(job, piece->ideal->field, 0);
}

/* One matrix tests an equation of every piece, and only the few that pass are tested in full. */
bool qe_pieces_cover(qe_job *job, const qe_piece_list *pieces, const qe_basis *ideal)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *samples = qe_mpolys_new(job);
    QE_EACH (const qe_piece, piece, pieces)
        qe_mpolys_push(job, samples, sample_equation(job, piece));
    const bool *passes = qe_basis_contains_each(job, ideal, samples);
    bool covered = false;
    for (size_t i = 0; !covered && i < pieces->length; i++) {
        const qe_basis *other = pieces->items[i]->ideal;
        covered = passes[i] && (other == NULL ||
                                qe_basis_contains_all(job, ideal, qe_basis_members(job, other)));
    }
    qe_scope_close(job, scope);
    return covered;
}

static bool lead_is_a_power(const qe_basis *ideal, size_t index)
{
    ulong common = 0;
    for (size_t var = 0; var < ideal->order->vars->length; var++)
        common = n_gcd(common, qe_basis_lead(ideal, index)[var]);
    return common > 1;
}

/* The factors of some member that is a power or, unless `only_power`, reducible; or NULL. As the
 * basis is reduced, none of them is in the ideal. */
static const qe_mpolys *factors_of_a_member(qe_job *job, const qe_basis *ideal, bool only_power)
{
    for (size_t i = 0; i < ideal->length; i++) {
        if (only_power && !lead_is_a_power(ideal, i))
            continue;
        const qe_mpoly *member = qe_basis_member(job, ideal, i);
        const qe_mpolys *factors = qe_mpoly_factors(job, member);
        if (factors->items[0]->degree < member->degree && (!only_power || factors->length == 1))
            return factors;
    }
    return NULL;
}

/* A member that is a power is replaced by its root before any branching. Otherwise one variety
 * would be found over and over, under ideals that do not contain one another. */
static const qe_mpolys *next_cuts(qe_job *job, const qe_basis *ideal, const qe_mpolys *pending)
{
    const qe_mpolys *factors = pending->length > 0 ? qe_mpoly_factors(job, pending->items[0])
                                                   : factors_of_a_member(job, ideal, false);
    const qe_mpolys *root =
        factors != NULL && factors->length > 1 ? factors_of_a_member(job, ideal, true) : NULL;
    return root != NULL ? root : factors;
}

/* Adds those pieces of V(ideal + pending) that are new. `cuts` led from the whole to `ideal`. */
static void split(qe_job *job, const qe_symmetries *symmetries, qe_piece_list *pieces,
                  const qe_basis *ideal, const qe_mpolys *cuts, const qe_mpolys *pending)
{
    qe_descend(job);
    if (qe_basis_is_unit(ideal) || (cuts->length > 0 && qe_pieces_cover(job, pieces, ideal)))
        return;
    pending = qe_basis_outside(job, ideal, pending);
    const qe_mpolys *factors = next_cuts(job, ideal, pending);
    if (factors == NULL) {
        qe_piece *piece = new_piece(job, ideal, cuts);
        piece->dimension = qe_independent_variables(job, ideal, ideal->order->vars->length)->length;
        qe_piece_list_push(job, pieces, piece);
        return;
    }
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mpoly, factor, factors) {
        qe_mpolys *more = qe_mpolys_copy(job, cuts);
        split(job, symmetries, pieces, qe_symmetric_extension(job, symmetries, ideal, factor, more),
              more, pending);
        qe_scope_close(job, scope);
    }
}

static int larger_first(const void *a, const void *b)
{
    return QE_COMPARE(((const qe_piece *)b)->dimension, ((const qe_piece *)a)->dimension);
}

const qe_piece_list *qe_symmetric_pieces_of(qe_job *job, const qe_symmetries *symmetries,
                                            const qe_basis *whole, const qe_mpolys_list *loci,
                                            const qe_piece_list *known)
{
    qe_step outer = qe_begin_step(job, "splitting loci");
    qe_scope scope = qe_scope_open(job);
    qe_piece_list *all = qe_piece_list_copy(job, known);
    QE_EACH (const qe_mpolys, locus, loci)
        split(job, symmetries, all, whole, qe_mpolys_new(job), locus);
    const qe_piece_list *found = qe_piece_list_slice(job, all, known->length, all->length);
    found = qe_piece_list_sorted(job, found, larger_first);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, found);
}

const qe_piece_list *qe_pieces_of(qe_job *job, const qe_basis *whole, const qe_mpolys_list *loci,
                                  const qe_piece_list *known)
{
    return qe_symmetric_pieces_of(job, qe_symmetries_new(job), whole, loci, known);
}

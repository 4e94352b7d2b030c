/* Reads from a formula some loci outside which it holds. */
#include "closed/seidenberg/exceptions.h"

#include "base/sort.h"
#include "ideal/pieces.h"
#include "runtime/budget.h"

/* More equations would make a locus smaller, but slower to cut into pieces. */
enum { MOST_TERMS_IN_LOCUS = 400 };

static const qe_mpolys_list *exceptions(qe_job *job, const qe_node *node);

static int shorter_first(const void *a, const void *b)
{
    return QE_COMPARE(qe_mpoly_length(a), qe_mpoly_length(b));
}

static const qe_mpolys *shortest_of(qe_job *job, const qe_mpolys *polys)
{
    polys = qe_mpolys_sorted(job, polys, shorter_first);
    size_t count = 1, terms = qe_mpoly_length(polys->items[0]);
    while (count < polys->length &&
           (terms += qe_mpoly_length(polys->items[count])) <= MOST_TERMS_IN_LOCUS)
        count++;
    return qe_mpolys_slice(job, polys, 0, count);
}

static const qe_mpolys_list *exceptions_to_any(qe_job *job, const qe_nodes *options)
{
    const qe_mpolys *nonzero = qe_atom_polys(job, options, QE_RELATION_NE);
    if (nonzero->length > 0)
        return qe_mpolys_list_of(job, shortest_of(job, nonzero));
    const qe_mpolys_list *loci = NULL;
    for (size_t i = 0; loci == NULL && i < options->length; i++)
        loci = options->items[i]->kind == QE_KIND_AND ? exceptions(job, options->items[i]) : NULL;
    return loci;
}

/* NULL if the formula fails at the generic point. */
static const qe_mpolys_list *exceptions(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    qe_mpolys_list *all = qe_mpolys_list_new(job);
    if (qe_node_is_true(node))
        return all;
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND)) {
        const qe_mpolys_list *own = exceptions_to_any(job, qe_node_parts(job, part, QE_KIND_OR));
        if (own == NULL)
            return NULL;
        qe_mpolys_list_append(job, all, own);
    }
    return all;
}

typedef struct {
    const qe_basis *variety;
    const qe_mpolys_list *loci;
} splitting;

static const void *split_loci(qe_job *job, const void *argument)
{
    const splitting *s = argument;
    qe_mpolys_list *loci = qe_mpolys_list_new(job);
    QE_EACH (const qe_piece, piece, qe_pieces_of(job, s->variety, s->loci, qe_piece_list_new(job)))
        qe_mpolys_list_push(job, loci, piece->cuts);
    return loci;
}

const qe_generic_image *qe_true_with_exceptions(qe_job *job, const qe_basis *variety,
                                                const qe_generic_image *image, uint64_t allowance)
{
    const qe_mpolys_list *loci = exceptions(job, image->condition);
    if (loci != NULL && loci->length > 0)
        loci = qe_attempt(job, allowance, split_loci, &(splitting){variety, loci});
    if (loci == NULL)
        return NULL;
    return qe_generic_image_new(job, qe_node_truth(job, true),
                                qe_mpolys_list_join(job, image->loci, loci));
}

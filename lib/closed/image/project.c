/* The projection behind `auto`, after Barakat and Lange-Hegermann, "An algorithmic approach to
 * Chevalley's Theorem on images of rational morphisms between affine varieties". It asks only where
 * a fibre is empty, so it does much less than a comprehensive system.
 *
 * Over a variety of parameters, one basis gives the closure of the image, and a few loci outside
 * which the image fills that closure. The same is then done over each piece of those loci.
 *
 * The loci depend on the choice of coordinates, but the missing points do not. So only the part of
 * a locus that the system's symmetries preserve needs a closer look. */
#include "closed/image/project.h"
#include "closed/image/escape.h"
#include "ideal/ideal.h"
#include "ideal/pieces.h"
#include "runtime/schedule.h"

/* Looking for a shorter answer is optional, so it may cost only a multiple of the basis itself. */
enum {
    ALLOWANCE_FACTOR = 2,
    LEAST_ALLOWANCE = 1000000,     /* about a millisecond */
    LONG_CONDITION = 30,           /* a closure with fewer terms is not worth splitting */
    QUICK_BASIS = 300000,          /* below this work, symmetries cost more than they save */
    SYMMETRY_ALLOWANCE = 10000000, /* enough for sparse equations in a few dozen variables */
};

typedef struct {
    size_t main; /* the number of unknowns */
    const qe_ordering *parameters;
    const qe_piece_list *settled; /* pieces on which the answer is already right, or not needed */
    const qe_symmetries *symmetries;
} projection;

typedef struct {
    const qe_basis *ideal, *base;
} subvariety;

static const qe_node *equations_within(qe_job *job, const qe_basis *ideal, const qe_basis *base)
{
    return qe_literals(job, QE_KIND_AND, qe_basis_members_outside(job, ideal, base),
                       QE_RELATION_EQ);
}

static const void *union_of_pieces(qe_job *job, const void *argument)
{
    const subvariety *v = argument;
    qe_nodes *cases = qe_nodes_new(job);
    const qe_mpolys_list *everything = qe_mpolys_list_of(job, qe_mpolys_new(job));
    QE_EACH (const qe_piece, piece, qe_pieces_of(job, v->ideal, everything, qe_piece_list_new(job)))
        qe_nodes_push(job, cases, equations_within(job, piece->ideal, v->base));
    return qe_junction(job, QE_KIND_OR, cases);
}

/* Over a subvariety the closure's ideal is seldom radical, and its pieces can be far shorter. */
static const qe_node *closure_within(qe_job *job, const qe_basis *closure, const qe_basis *base,
                                     uint64_t allowance)
{
    const qe_node *whole = equations_within(job, closure, base), *split = NULL;
    if (base->length > 0 && whole->size > LONG_CONDITION)
        split = qe_attempt(job, allowance, union_of_pieces, &(subvariety){closure, base});
    return split != NULL && split->size < whole->size ? split : whole;
}

static const qe_node *image_over(qe_job *job, const projection *p, const qe_basis *base,
                                 const qe_basis *graph);

/* The pieces of a closure that need a closer look, after those that were settled. */
typedef struct {
    const projection *outer;
    const qe_basis *graph, *closure;
    qe_piece_list *pieces;
} boundary;

/* The answer is a conjunction over the pieces, so each may treat earlier ones as settled. */
static const void *image_over_piece(qe_job *job, const void *argument, size_t index)
{
    const boundary *b = argument;
    projection p = *b->outer;
    p.settled = qe_piece_list_slice(job, b->pieces, 0, p.settled->length + index);
    const qe_piece *piece = b->pieces->items[p.settled->length];
    const qe_basis *restricted = qe_basis_extended(
        job, qe_is_forked(job, argument) ? qe_basis_copy(job, b->graph) : b->graph,
        qe_basis_members_outside(job, piece->ideal, b->closure));
    const qe_node *elsewhere = qe_literals(job, QE_KIND_OR, piece->cuts, QE_RELATION_NE);
    return qe_or(job, elsewhere, image_over(job, &p, piece->ideal, restricted));
}

/* Conditions that hold on the image of V(graph), and that define it within V(base) except on
 * settled pieces. `graph` has the equations of `base` among its own. */
static const qe_node *image_over(qe_job *job, const projection *p, const qe_basis *base,
                                 const qe_basis *graph)
{
    qe_descend(job);
    qe_count(job, QE_COUNT_CASES);
    if (qe_basis_is_unit(graph))
        return qe_node_truth(job, false);
    const qe_basis *closure = qe_basis_eliminated(job, graph, p->parameters);
    uint64_t allowance = ALLOWANCE_FACTOR * graph->run_work + LEAST_ALLOWANCE;
    qe_nodes *conditions = qe_nodes_of(job, closure_within(job, closure, base, allowance));

    const qe_mpolys_list *loci = qe_escape_loci(job, graph, p->main, allowance);
    boundary b = {p, graph, closure, qe_piece_list_copy(job, p->settled)};
    QE_EACH (const qe_piece, piece,
             qe_symmetric_pieces_of(job, p->symmetries, closure, loci, p->settled))
        if (!qe_pieces_cover(job, b.pieces, piece->ideal))
            qe_piece_list_push(job, b.pieces, piece);
    qe_parts cases =
        qe_parts_of(job, b.pieces->length - p->settled->length, image_over_piece, &b, NULL);
    QE_EACH_RESULT (job, qe_node, condition, &cases)
        qe_nodes_push(job, conditions, condition);
    return qe_junction(job, QE_KIND_AND, conditions);
}

typedef struct {
    const qe_mpolys *equations;
    const qe_vars *unknowns, *parameters;
} graph_equations;

static const void *find_symmetries(qe_job *job, const void *argument)
{
    const graph_equations *g = argument;
    return qe_find_symmetries(job, g->equations, g->unknowns, g->parameters);
}

/* None, unless they are quick to find. */
static const qe_symmetries *symmetries_of(qe_job *job, const qe_basis *graph,
                                          const graph_equations *g)
{
    const qe_symmetries *found = NULL;
    if (graph->run_work >= QUICK_BASIS)
        found = qe_attempt(job, graph->run_work + SYMMETRY_ALLOWANCE, find_symmetries, g);
    return found != NULL ? found : qe_symmetries_new(job);
}

const void *qe_project_by_images(qe_job *job, const void *argument)
{
    const qe_system *system = argument;
    qe_vars *unknowns = qe_vars_new(job);
    qe_mpolys *polys = qe_system_equations(job, system, unknowns);
    qe_mpolys_append(job, polys, system->assumed_zero);
    const qe_basis *base = qe_assumed_variety(job, system);
    const qe_vars *parameters = base->order->vars;
    const qe_ordering *order = qe_ordering_new(job, qe_vars_list_pair(job, unknowns, parameters));
    const qe_basis *graph = qe_basis_new(job, system->field, order, polys);
    projection p = {unknowns->length, base->order, qe_excluded_pieces(job, system),
                    symmetries_of(job, graph, &(graph_equations){polys, unknowns, parameters})};
    return image_over(job, &p, base, graph);
}

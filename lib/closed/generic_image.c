/* Patches a generic image with the answers over its loci. */
#include "closed/generic_image.h"

#include "ideal/pieces.h"
#include "runtime/schedule.h"

const qe_generic_image *qe_generic_image_new(qe_job *job, const qe_node *condition,
                                             const qe_mpolys_list *loci)
{
    qe_generic_image *image = QE_RECORD(job, qe_generic_image, 2);
    *image = (qe_generic_image){qe_retain(condition), qe_retain(loci)};
    return image;
}

const qe_generic_image *qe_exact_image(qe_job *job, const qe_node *condition)
{
    return qe_generic_image_new(job, condition, qe_mpolys_list_new(job));
}

typedef struct {
    const qe_system *system;
    const qe_piece_list *pieces;
    qe_piece_solver *solve;
    const void *data;
} boundary;

static const void *solve_on_piece(qe_job *job, const void *argument, size_t index)
{
    const boundary *b = argument;
    qe_system system = *b->system;
    system.assumed_zero = qe_basis_members(job, b->pieces->items[index]->ideal);
    return b->solve(job, &system, b->data);
}

/* The formula that is `condition` off the pieces, and on each piece is its own answer. */
static const qe_node *patched(qe_job *job, const qe_node *condition, const boundary *b)
{
    qe_nodes *generic = qe_nodes_of(job, condition), *special = qe_nodes_new(job);
    qe_parts parts = qe_parts_of(job, b->pieces->length, solve_on_piece, b, NULL);
    size_t index = 0;
    QE_EACH_RESULT (job, qe_node, answer, &parts) {
        const qe_node *on =
            qe_literals(job, QE_KIND_AND, b->pieces->items[index++]->cuts, QE_RELATION_EQ);
        if (qe_node_is_true(condition)) {
            qe_nodes_push(job, generic, qe_or(job, qe_not(job, on), answer));
            continue;
        }
        if (!qe_node_is_true(answer))
            qe_nodes_push(job, generic, qe_not(job, on));
        qe_nodes_push(job, special, qe_and(job, on, answer));
    }
    return qe_junction(job, QE_KIND_OR,
                       qe_nodes_with(job, special, qe_junction(job, QE_KIND_AND, generic)));
}

const qe_node *qe_completed_image(qe_job *job, const qe_system *system,
                                  const qe_generic_image *image, qe_piece_solver *solve,
                                  const void *data)
{
    if (image->loci->length == 0)
        return image->condition;
    const qe_piece_list *pieces = qe_pieces_of(job, qe_assumed_variety(job, system), image->loci,
                                               qe_excluded_pieces(job, system));
    return patched(job, image->condition, &(boundary){system, pieces, solve, data});
}

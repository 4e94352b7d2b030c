/* Weispfenning, "A new approach to quantifier elimination for real algebra", as improved by
 * Fukasaku, Iwane and Sato, "Real quantifier elimination by computation of comprehensive Groebner
 * systems".
 *
 * On each segment of a comprehensive system with finitely many solutions, the signature of
 * Hermite's form for w is the sum of the signs of w at the real ones. The eigenvalues of the form
 * are real, so Descartes' rule gives its signature, also where it is singular. */
#include "formula/rewrite.h"
#include "ideal/comprehensive.h"
#include "ideal/ideal.h"
#include "real/cases.h"
#include "real/counting/counting.h"
#include "real/counting/quotient.h"
#include "real/counting/signature.h"
#include "simplify/real.h"

/* What is left of a form once the square with a constant pivot has been split off. */
static qe_pmatrix *schur_complement(qe_job *job, const qe_pmatrix *m, size_t pivot)
{
    const qe_mpoly *inverse = qe_mpoly_inverse(job, qe_pmatrix_at(m, pivot, pivot));
    qe_mpolys *entries = qe_mpolys_new(job);
    for (size_t i = 0; i < m->rows; i++) {
        const qe_mpoly *ratio = qe_mpoly_mul(job, qe_pmatrix_at(m, i, pivot), inverse);
        for (size_t j = 0; j < m->rows; j++)
            if (i != pivot && j != pivot)
                qe_mpolys_push(job, entries,
                               qe_mpoly_sub(job, qe_pmatrix_at(m, i, j),
                                            qe_mpoly_mul(job, ratio, qe_pmatrix_at(m, pivot, j))));
    }
    return qe_pmatrix_of(job, job->field, m->rows - 1, m->rows - 1, entries);
}

static size_t constant_pivot(const qe_pmatrix *m)
{
    for (size_t i = 0; i < m->rows; i++)
        if (qe_mpoly_is_constant(qe_pmatrix_at(m, i, i)) &&
            !qe_mpoly_is_zero(qe_pmatrix_at(m, i, i)))
            return i;
    return QE_NOT_FOUND;
}

typedef struct {
    qe_quotient ring;
    const qe_mpolys *members;
    const qe_basis *basis; /* its members without an unknown vanish on the segment */
} fibres;

static const qe_mpolys *chain_of(qe_job *job, const qe_mpoly *w, const void *data)
{
    const fibres *f = data;
    qe_step outer = qe_begin_step(job, "Hermite's form");
    const qe_pmatrix *m = qe_hermite_matrix(job, &f->ring, w);
    qe_mpolys *chain = qe_mpolys_new(job);
    slong sign = 1;
    for (size_t pivot; (pivot = constant_pivot(m)) != QE_NOT_FOUND;) {
        qe_mpolys_push(job, chain, qe_mpoly_int(job, job->field, sign));
        sign *= qe_mpoly_leading_sign(qe_pmatrix_at(m, pivot, pivot));
        m = schur_complement(job, m, pivot);
    }
    bool has_equations = qe_basis_count_without(f->basis, f->ring.order->vars->length) > 0;
    QE_EACH (const qe_mpoly, sum, qe_sums_of_minors(job, m)) {
        bool vanishes = has_equations && qe_vars_include(f->basis->order->set, sum->vars) &&
                        qe_basis_contains_all(job, f->basis, qe_mpolys_of(job, sum));
        qe_mpolys_push(job, chain,
                       qe_mpoly_mul(job, qe_mpoly_int(job, job->field, vanishes ? 0 : sign),
                                    qe_without_squares(job, sum, f->ring.denominators)));
    }
    qe_end_step(job, outer);
    return chain;
}

/* In one unknown the form's matrix is a Hankel matrix, whose leading minors are smaller. */
static const qe_mpolys *hankel_chain_of(qe_job *job, const qe_mpoly *w, const void *data)
{
    const fibres *f = data;
    return qe_habicht_chain(job, f->members->items[0], w, f->ring.order->vars->items[0]);
}

/* For a segment with finitely many solutions. It belongs to the present scope. */
static qe_root_counter counter_on(qe_job *job, const qe_segment *segment, const qe_ordering *order,
                                  const qe_nodes *assumed)
{
    fibres *f = QE_NEW(job, fibres, NULL);
    const qe_mpolys *members = qe_segment_polys(job, job->field, segment);
    *f = (fibres){qe_quotient_new(job, order, members), members, segment->basis};
    bool is_hankel = order->vars->length == 1;
    return (qe_root_counter){is_hankel ? QE_CHAIN_HANKEL : QE_CHAIN_DESCARTES,
                             is_hankel ? hankel_chain_of : chain_of, f, assumed,
                             f->ring.monomials->length % 2 == 1};
}

static const qe_node *on_segments(qe_job *job, const qe_vars *unknowns, const qe_mpolys *equations,
                                  const qe_nodes *atoms, const qe_nodes *assumed);

/* Where there are infinitely many solutions, some unknowns are free. They become parameters. */
static const qe_node *on_segment(qe_job *job, const qe_segment *segment, const qe_ordering *order,
                                 const qe_nodes *atoms, const qe_nodes *assumed)
{
    if (segment->count == 0)
        return qe_junction(job, QE_KIND_AND, atoms);
    const qe_mpolys *members = qe_segment_polys(job, job->field, segment);
    const qe_vars *free = qe_independent_variables(job, segment->basis, order->vars->length);
    if (free->length > 0)
        return on_segments(
            job, qe_vars_outside(job, order->vars, qe_vars_set(job, free)),
            qe_mpolys_join(job, members, qe_atom_polys(job, assumed, QE_RELATION_EQ)), atoms,
            assumed);
    qe_nodes *conditions = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, atom, atoms)
        qe_nodes_push(job, qe_vars_meet(atom->free, order->set) ? conditions : others, atom);
    qe_root_counter counter = counter_on(job, segment, order, assumed);
    qe_nodes_push(
        job, others,
        qe_some_root_meets(job, &counter, (qe_conditions){conditions, qe_nodes_new(job)}));
    return qe_junction(job, QE_KIND_AND, others);
}

static const qe_node *on_segments(qe_job *job, const qe_vars *unknowns, const qe_mpolys *equations,
                                  const qe_nodes *atoms, const qe_nodes *assumed)
{
    qe_descend(job);
    const qe_ordering *order = qe_ordering_graded(job, unknowns);
    qe_facts facts = qe_facts_of(job, assumed);
    qe_nodes *cases = qe_nodes_new(job);
    QE_EACH (const qe_segment, segment,
             qe_comprehensive_system(job, job->field, order, equations, NULL)) {
        if (segment->basis == NULL ||
            qe_node_is_false(qe_tidy_under(job, segment->condition, &facts)))
            continue;
        qe_scope scope = qe_scope_open(job);
        const qe_nodes *known =
            qe_nodes_join(job, assumed, qe_node_parts(job, segment->condition, QE_KIND_AND));
        qe_nodes_push(
            job, cases,
            qe_and(job, segment->condition, on_segment(job, segment, order, atoms, known)));
        qe_scope_close(job, scope);
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

/* False unless the parts are equations, at least one, and other atoms. */
static bool sort_parts(qe_job *job, const qe_nodes *parts, qe_mpolys *equations, qe_nodes *atoms)
{
    QE_EACH (const qe_node, part, parts) {
        const qe_mpoly *equation = qe_equation_of(job, part);
        if (equation != NULL)
            qe_mpolys_push(job, equations, equation);
        else if (part->kind == QE_KIND_ATOM)
            qe_nodes_push(job, atoms, part);
        else
            return false;
    }
    return equations->length > 0;
}

const qe_node *qe_project_by_hermite(qe_job *job, const qe_block *b)
{
    qe_nodes *atoms = qe_nodes_new(job);
    qe_mpolys *equations = qe_mpolys_new(job);
    if (!sort_parts(job, qe_node_parts(job, b->node, QE_KIND_AND), equations, atoms))
        return NULL;
    qe_mpolys_append(job, equations, qe_atom_polys(job, b->assumed, QE_RELATION_EQ));
    return on_segments(job, b->bound, equations, atoms, b->assumed);
}

const qe_nodes *qe_count_by_hermite(qe_job *job, const qe_block *b, const qe_node **elsewhere)
{
    const qe_ordering *order = qe_ordering_graded(job, b->bound);
    qe_nodes *parts = qe_nodes_new(job), *known = qe_nodes_new(job), *atoms = qe_nodes_new(job),
             *all = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, b->node, QE_KIND_AND))
        qe_nodes_push(job, qe_vars_meet(part->free, order->set) ? parts : known, part);
    qe_mpolys *equations = qe_mpolys_new(job);
    if (!sort_parts(job, parts, equations, atoms) || equations->length < b->bound->length)
        return NULL;
    *elsewhere = qe_node_truth(job, false);
    QE_EACH (const qe_segment, segment,
             qe_comprehensive_system(job, job->field, order, equations, NULL)) {
        if (segment->basis == NULL)
            continue;
        if (qe_independent_variables(job, segment->basis, b->bound->length)->length > 0) {
            *elsewhere = qe_or(job, *elsewhere, segment->condition);
            continue;
        }
        const qe_node *condition =
            qe_junction(job, QE_KIND_AND, qe_nodes_with(job, known, segment->condition));
        qe_root_counter counter =
            counter_on(job, segment, order, qe_node_parts(job, condition, QE_KIND_AND));
        const qe_nodes *own = qe_root_thresholds(job, &counter, atoms);
        while (all->length < own->length)
            qe_nodes_push(job, all, qe_node_truth(job, false));
        for (size_t i = 0; i < own->length; i++)
            QE_ASSIGN(all->items[i],
                      qe_or(job, all->items[i], qe_and(job, condition, own->items[i])));
    }
    return all;
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    return qe_answer_or_cases(job, b, qe_project_by_hermite(job, b), "hermite",
                              "equations that leave finitely many values of the unknowns");
}

const qe_real_method qe_hermite_method = {.project = project};

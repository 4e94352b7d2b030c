/* Groebner bases, comprehensive systems, components and radicals, as whole computations. */
#include "driver/ideals.h"

#include "closed/grigoriev/rank.h"
#include "driver/driver.h"
#include "driver/work.h"
#include "ideal/absolute.h"
#include "ideal/closure.h"
#include "ideal/comprehensive.h"
#include "ideal/ideal.h"

/* ---- From generators ---- */

typedef struct {
    const qe_ordering *order;
    const qe_mpolys *polys;
} ideal;

static const void *run_on_ideal(qe_job *job, qe_task *task, ideal input)
{
    qe_seed_by_order(job, input.order->vars);
    qe_begin_work(job, "Groebner basis", input.polys);
    return qe_until_lucky(job, task, &input);
}

static const void *monic_basis(qe_job *job, const void *argument)
{
    const ideal *input = argument;
    return qe_basis_monic_members(job, qe_basis_new(job, job->field, input->order, input->polys));
}

const qe_mpolys *qe_reduced_basis_of(qe_job *job, const qe_ordering *order, const qe_mpolys *polys)
{
    return run_on_ideal(job, monic_basis, (ideal){order, polys});
}

const qe_mpolys *qe_equations_in(qe_job *job, const qe_node *node)
{
    const qe_node *normal = qe_normal_form(job, node);
    if (normal->kind == QE_KIND_FALSE)
        return qe_mpolys_of(job, qe_mpoly_int(job, job->field, 1));
    const qe_nodes *parts = qe_node_parts(job, normal, QE_KIND_AND);
    const qe_mpolys *equations = qe_atom_polys(job, parts, QE_RELATION_EQ);
    return equations->length == parts->length ? equations : NULL;
}

static const void *lifted_segments(qe_job *job, const void *argument)
{
    const ideal *input = argument;
    qe_lifted_segments *lifted = qe_lifted_segments_new(job);
    QE_EACH (const qe_segment, segment,
             qe_comprehensive_system(job, job->field, input->order, input->polys, NULL)) {
        qe_lifted_segment *s = QE_RECORD(job, qe_lifted_segment, 2);
        s->condition = qe_retain(segment->condition);
        s->polys = qe_retain(qe_segment_polys(job, job->field, segment));
        qe_lifted_segments_push(job, lifted, s);
    }
    return lifted;
}

const qe_lifted_segments *qe_segments_of(qe_job *job, const qe_ordering *unknowns,
                                         const qe_mpolys *polys)
{
    return run_on_ideal(job, lifted_segments, (ideal){unknowns, polys});
}

static const void *generic_point(qe_job *job, const void *argument)
{
    const ideal *prime = argument;
    const qe_var *root =
        qe_var_unused(job, "t", qe_vars_join(job, prime->order->vars, job->field->generators));
    return qe_generic_point_of(job, qe_basis_new(job, job->field, prime->order, prime->polys), root,
                               true);
}

const qe_generic_point *qe_parametrise(qe_job *job, const qe_ordering *order,
                                       const qe_component *component)
{
    return run_on_ideal(job, generic_point, (ideal){order, component->equations});
}

static const void *conjugates(qe_job *job, const void *argument)
{
    const ideal *prime = argument;
    const qe_var *root =
        qe_var_unused(job, "r", qe_vars_join(job, prime->order->vars, job->field->generators));
    const qe_mpolys *polys =
        qe_absolute_component(job, qe_basis_new(job, job->field, prime->order, prime->polys), root);
    return qe_quantify(job, QE_KIND_EXISTS, qe_vars_of(job, root),
                       qe_literals(job, QE_KIND_AND, polys, QE_RELATION_EQ));
}

const qe_node *qe_conjugates_of(qe_job *job, const qe_ordering *order,
                                const qe_component *component)
{
    return run_on_ideal(job, conjugates, (ideal){order, component->equations});
}

static const void *projective_zeros(qe_job *job, const void *argument)
{
    const ideal *forms = argument;
    qe_count_list *counts = qe_count_list_new(job);
    qe_projective_zeros *zeros = QE_RECORD(job, qe_projective_zeros, 2);
    zeros->multiplicities = qe_retain(counts);
    zeros->points = qe_retain(
        qe_projective_roots_of(job, job->field, forms->order->vars, forms->polys, counts));
    return zeros;
}

const qe_projective_zeros *qe_projective_zeros_of(qe_job *job, const qe_vars *vars,
                                                  const qe_mpolys *forms)
{
    return run_on_ideal(job, projective_zeros, (ideal){qe_ordering_graded(job, vars), forms});
}

/* ---- From formulas ---- */

typedef struct {
    const qe_ordering *order;
    const qe_node *node;
} set;

static const qe_basis_list *primes_of(qe_job *job, const set *s)
{
    QE_ASSERT(!job->field->is_real);
    return qe_closure_primes(job, job->field, s->order, qe_quantifier_free(job, s->node));
}

static const void *components(qe_job *job, const void *argument)
{
    qe_component_list *all = qe_component_list_new(job);
    QE_EACH (const qe_basis, prime, primes_of(job, argument)) {
        qe_component *c = QE_RECORD(job, qe_component, 1);
        c->equations = qe_retain(qe_basis_members(job, prime));
        c->dimension = qe_most_independent_variables(job, prime)->length;
        c->degree = qe_variety_degree(job, prime);
        qe_component_list_push(job, all, c);
    }
    return all;
}

const qe_component_list *qe_components_of(qe_job *job, const qe_ordering *order,
                                          const qe_node *node)
{
    qe_seed_by_order(job, order->vars);
    return qe_run_seeded(job, components, node, &(set){order, node});
}

/* A radical ideal is the intersection of its minimal primes. */
static const void *radical(qe_job *job, const void *argument)
{
    const set *s = argument;
    return qe_basis_monic_members(job,
                                  qe_intersection(job, job->field, s->order, primes_of(job, s)));
}

const qe_mpolys *qe_radical_of(qe_job *job, const qe_ordering *order, const qe_node *node)
{
    qe_seed_by_order(job, order->vars);
    return qe_run_seeded(job, radical, node, &(set){order, node});
}

const qe_node *qe_closure_formula(qe_job *job, const qe_node *node)
{
    set s = {qe_ordering_graded(job, node->free), node};
    return qe_literals(job, QE_KIND_AND, qe_run_seeded(job, radical, node, &s), QE_RELATION_EQ);
}

static const void *canonical_form(qe_job *job, const void *node)
{
    return qe_canonical_form(job, job->field, qe_quantifier_free(job, node));
}

const qe_node *qe_canonical_formula(qe_job *job, const qe_node *node)
{
    return qe_run_seeded(job, canonical_form, node, node);
}

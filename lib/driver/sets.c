/* Questions about the set that a formula defines, answered by the job's method. */
#include "algebraic/primitive.h"
#include "base/random.h"
#include "closed/heintz/cells.h"
#include "driver/block.h"
#include "driver/driver.h"
#include "formula/rewrite.h"
#include "ideal/satisfy.h"
#include "modular/primes.h"
#include "real/critical/critical.h"
#include "real/model.h"

static qe_system system_of(qe_job *job, const qe_vars *vars, const qe_nodes *atoms)
{
    return (qe_system){job->field,
                       vars,
                       qe_atom_polys(job, atoms, QE_RELATION_EQ),
                       qe_atom_polys(job, atoms, QE_RELATION_NE),
                       qe_mpolys_new(job),
                       qe_mpolys_new(job)};
}

bool qe_is_consistent(qe_job *job, const qe_nodes *atoms, const void *method_entry)
{
    const qe_method_entry *method = method_entry;
    const qe_node *node = qe_junction(job, QE_KIND_AND, atoms);
    if (qe_node_is_constant(node))
        return node->kind == QE_KIND_TRUE;
    if (job->field->is_real || method->closed->avoids_bases)
        return qe_eliminate_block(job, method, node->free, node)->kind == QE_KIND_TRUE;
    return qe_satisfiable(job, job->field, node);
}

void *qe_run_seeded(qe_job *job, qe_task *task, const qe_node *node, const void *argument)
{
    qe_random_absorb(job, node->hash);
    qe_seed_by(job, job->field, qe_node_polys(job, node));
    return qe_until_lucky(job, task, argument);
}

const qe_node *qe_quantifier_free(qe_job *job, const qe_node *node)
{
    return node->has_quantifier ? qe_eliminate_all(job, node) : qe_normal_form(job, node);
}

static const void *enumerate(qe_job *job, const void *node)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        if (!qe_mpoly_is_constant(p))
            qe_mpolys_add_new(job, polys, qe_mpoly_normalised(job, p));
    const qe_method_entry *method = qe_method_entry_of(job->method);
    if (job->field->is_real && method->real->cells != NULL)
        return method->real->cells(job, polys);
    return qe_enumerate_cells(job, polys, qe_is_consistent, method);
}

const qe_nodes_list *qe_formula_cells(qe_job *job, const qe_node *node)
{
    return qe_run_seeded(job, enumerate, node, node);
}

/* A walk over consistent conjunctions of atoms that together cover a set. It ends when `visit`
 * returns true. */
typedef struct {
    const qe_vars *vars;
    bool (*visit)(qe_job *job, const qe_system *system, void *data);
    void *data;
} case_walk;

/* Splits on one disjunction at a time, and prunes the inconsistent branches. */
static bool visit_cases(qe_job *job, const case_walk *walk, const qe_node *node)
{
    qe_descend(job);
    qe_nodes *atoms = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        qe_nodes_push(job, part->kind == QE_KIND_OR ? others : atoms, part);
    const qe_method_entry *method = qe_method_entry_of(job->method);
    if (!qe_is_consistent(job, method->closed->avoids_bases ? atoms : qe_nodes_of(job, node),
                          method))
        return false;
    if (others->length == 0) {
        qe_system system = system_of(job, walk->vars, atoms);
        return walk->visit(job, &system, walk->data);
    }
    const qe_nodes *rest = qe_nodes_join(job, atoms, qe_nodes_without(job, others, 0));
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_node, option, others->items[0]->operands) {
        if (visit_cases(job, walk, qe_junction(job, QE_KIND_AND, qe_nodes_with(job, rest, option))))
            return true;
        qe_scope_close(job, scope);
    }
    return false;
}

static bool take_witness(qe_job *job, const qe_system *system, void *points)
{
    qe_algebraic_list_push(job, points,
                           qe_method_entry_of(job->method)->closed->witness(job, system));
    return true;
}

static const void *sample(qe_job *job, const void *argument)
{
    const qe_opened *set = argument;
    if (job->field->is_real)
        return qe_critical_points(job, set->vars, qe_quantifier_free(job, set->body), true);
    qe_algebraic_list *points = qe_algebraic_list_new(job);
    visit_cases(job, &(case_walk){set->vars, take_witness, points},
                qe_quantifier_free(job, set->body));
    return points;
}

static const void *run_on_set(qe_job *job, qe_task *task, const qe_opened *set)
{
    qe_seed_by_order(job, set->vars);
    return qe_run_seeded(job, task, set->body, set);
}

const qe_algebraic_list *qe_sample_set(qe_job *job, const qe_opened *set)
{
    return run_on_set(job, sample, set);
}

static const void *find_model(qe_job *job, const void *argument)
{
    const qe_opened *set = argument;
    if (!job->field->is_real)
        return sample(job, set);
    const qe_node *node = qe_quantifier_free(job, set->body);
    const qe_real_method *method = qe_method_entry_of(job->method)->real;
    if (method->model != NULL)
        return method->model(job, set->vars, node);
    const qe_real_list *model = qe_real_model(job, node);
    return model != NULL
               ? qe_algebraic_list_of(job, qe_with_primitive_element(job, model, set->vars))
               : qe_algebraic_list_new(job);
}

const qe_algebraic_list *qe_model_of_set(qe_job *job, const qe_opened *set)
{
    return run_on_set(job, find_model, set);
}

static bool take_dimension(qe_job *job, const qe_system *system, void *greatest)
{
    slong *dimension = greatest,
          own = qe_method_entry_of(job->method)->closed->dimension(job, system);
    *dimension = FLINT_MAX(*dimension, own);
    return *dimension == (slong)system->bound->length;
}

static const void *measure(qe_job *job, const void *argument)
{
    const qe_opened *set = argument;
    slong *dimension = QE_NEW(job, slong, NULL);
    *dimension = -1;
    visit_cases(job, &(case_walk){set->vars, take_dimension, dimension},
                qe_quantifier_free(job, set->body));
    return dimension;
}

slong qe_set_dimension(qe_job *job, const qe_opened *set)
{
    QE_ASSERT(!job->field->is_real);
    return *(const slong *)run_on_set(job, measure, set);
}

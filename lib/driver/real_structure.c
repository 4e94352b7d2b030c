/* Methods for one kind of block go far beyond the general ones. But on a small block their answers
 * are often longer, so the general method races them, and may be asked again afterwards. */
#include "driver/real_structure.h"

#include "driver/block.h"
#include "real/cad/cad.h"
#include "real/cases.h"
#include "real/counting/counting.h"
#include "real/discriminant/discriminant.h"
#include "real/prepare/prepare.h"
#include "real/quadratic/quadratic.h"
#include "simplify/real.h"

/* A unit of work is very roughly a nanosecond. */
enum {
    /* A closed form is nearly always the quickest, unless its minors are huge. */
    CLOSED_FORM_HEAD_START = 200000000,
    CLOSED_FORM_ODDS = 4,
    PREPARATION_ALLOWANCE = 10000000,

    /* The general methods are seldom quick in more parameters than this. */
    FEW_PARAMETERS = 4,
    HEAD_START_IN_FEW = 30000000,
    HEAD_START_IN_MANY = 5000000,

    /* A CAD in few variables has a short answer. The longer ours is, the more work that is worth.
     */
    SHORT_ANSWER = 12,
    WORK_FOR_A_TERM = 200000,
    MOST_VARIABLES_TO_SHORTEN = 5,
    MOST_WORK_TO_SHORTEN =
        40000000, /* in that many variables, and five times as much in each fewer */
};

static size_t parameter_count(const qe_block *b)
{
    return b->node->free->length - b->bound->length;
}

/* Eliminates the unknowns that a method has left. */
static const qe_node *finished(qe_job *job, const qe_block *b, const qe_node *node)
{
    if (node == NULL || !qe_vars_meet(node->free, qe_vars_set(job, b->bound)))
        return node;
    return qe_eliminate_block(job, qe_method_entry_of(QE_METHOD_AUTO), b->bound,
                              qe_junction(job, QE_KIND_AND, qe_nodes_with(job, b->assumed, node)));
}

/* Whether the block is likely to have finitely many solutions. */
static bool has_enough_equations(qe_job *job, const qe_block *b)
{
    size_t equations = 0;
    QE_EACH (const qe_node, part, qe_node_parts(job, b->node, QE_KIND_AND))
        equations += qe_equation_of(job, part) != NULL;
    return equations >= b->bound->length;
}

static const void *by_closed_form(qe_job *job, const void *block)
{
    const qe_block *b = block;
    if (b->bound->length < 2)
        return NULL;
    const qe_node *answer = qe_project_by_hurwitz(job, b);
    if (answer == NULL && !has_enough_equations(job, b))
        answer = qe_project_quadrics(job, b);
    return finished(job, b, answer);
}

static const void *by_naming(qe_job *job, const void *block)
{
    const qe_block *b = block;
    const qe_naming *naming = qe_name_coefficients(job, b);
    if (naming == NULL)
        return NULL;
    return qe_unnamed(
        job, naming,
        qe_eliminate_block(job, qe_method_entry_of(QE_METHOD_AUTO), b->bound, naming->node));
}

static const void *by_separation(qe_job *job, const void *block)
{
    const qe_block *b = block;
    const qe_var *name = qe_var_fresh(job);
    const qe_node *node = finished(job, b, qe_separate_an_unknown(job, b, name));
    return finished(job, &(qe_block){qe_vars_of(job, name), node, b->assumed}, node);
}

static const void *by_critical_values(qe_job *job, const void *block)
{
    return parameter_count(block) == 1 ? qe_project_by_critical_values(job, block) : NULL;
}

static const void *by_critical_curves(qe_job *job, const void *block)
{
    return parameter_count(block) > 1 ? qe_project_by_critical_values(job, block) : NULL;
}

static const void *by_sturm(qe_job *job, const void *block)
{
    const qe_block *b = block;
    return b->bound->length == 1 ? qe_project_by_sturm(job, b) : NULL;
}

static const void *by_hermite(qe_job *job, const void *block)
{
    return has_enough_equations(job, block) ? qe_project_by_hermite(job, block) : NULL;
}

/* The answer of the first method that takes the block. Critical values give the shortest answers,
 * but with two parameters they need a CAD of the plane, and so come last. */
static const void *by_its_kind(qe_job *job, const void *block)
{
    static const qe_runner METHODS[] = {{"naming coefficients", by_naming, NULL},
                                        {"separating an unknown", by_separation, NULL},
                                        {"discriminant", by_critical_values, NULL},
                                        {"sturm", by_sturm, NULL},
                                        {"hermite", by_hermite, NULL},
                                        {"discriminant", by_critical_curves, NULL}};
    const qe_node *answer = NULL;
    for (size_t i = 0; answer == NULL && i < sizeof METHODS / sizeof METHODS[0]; i++) {
        qe_step outer = qe_begin_step(job, METHODS[i].name);
        answer = qe_unless_too_large(job, METHODS[i].task, block);
        qe_end_step(job, outer);
    }
    return finished(job, block, answer);
}

/* Splitting off the inequations pays if it makes no further cases, or takes parameters away. */
static const qe_node *without_inequations(qe_job *job, const qe_block *b)
{
    const qe_nodes *parts = qe_node_parts(job, b->node, QE_KIND_AND);
    qe_nodes *others = qe_nodes_new(job);
    bool is_open = true;
    QE_EACH (const qe_node, part, parts)
        if (!qe_node_is_atom(part, QE_RELATION_NE)) {
            qe_nodes_push(job, others, part);
            is_open &= part->kind == QE_KIND_ATOM && !qe_is_weak(part);
        }
    return is_open || !qe_vars_include(qe_node_connective(job, QE_KIND_AND, others)->free,
                                       b->node->free)
               ? qe_without_thin_inequations(job, b->bound, parts)
               : NULL;
}

static const void *prepared(qe_job *job, const void *block)
{
    const qe_block *b = block;
    const qe_node *node = qe_tidy(job, b->node, b->assumed);
    if (node->size < b->node->size)
        return node;
    node = qe_along_its_bounds(job, b);
    if (node == NULL)
        node = without_inequations(job, b);
    if (node == NULL && b->bound->length > 1)
        node = qe_without_translation(job, b);
    return node == NULL && b->bound->length > 1 ? qe_without_scaling(job, b) : node;
}

static const void *by_decomposition(qe_job *job, const void *block)
{
    return qe_cad_by_nlsat(job, block, 0);
}

static const qe_node *shortened(qe_job *job, const qe_block *b, const qe_node *answer)
{
    size_t variables = b->node->free->length;
    if (answer->size <= SHORT_ANSWER || variables > MOST_VARIABLES_TO_SHORTEN)
        return answer;
    uint64_t most =
        MOST_WORK_TO_SHORTEN * n_pow(5, MOST_VARIABLES_TO_SHORTEN - FLINT_MAX(variables, 3));
    uint64_t terms = FLINT_MIN(answer->size, most / WORK_FOR_A_TERM);
    const qe_node *other = qe_attempt(job, WORK_FOR_A_TERM * terms, by_decomposition, b);
    return other != NULL && other->size < answer->size ? other : answer;
}

const qe_node *qe_project_by_structure(qe_job *job, const qe_block *b, qe_runner general)
{
    bool rival_won = false;
    qe_race_plan plan = {
        {"minors", by_closed_form, b}, general, CLOSED_FORM_HEAD_START, CLOSED_FORM_ODDS};
    const qe_node *answer = qe_race(job, &plan, &rival_won);
    if (answer != NULL)
        return rival_won ? answer : shortened(job, b, answer);
    answer = qe_attempt(job, PREPARATION_ALLOWANCE, prepared, b);
    if (answer != NULL)
        return finished(job, b, answer);
    plan = (qe_race_plan){general,
                          {"methods for special blocks", by_its_kind, b},
                          parameter_count(b) <= FEW_PARAMETERS ? HEAD_START_IN_FEW
                                                               : HEAD_START_IN_MANY,
                          1};
    answer = qe_race(job, &plan, &rival_won);
    /* For one parameter, critical values have given the answer that a CAD would. */
    return rival_won && parameter_count(b) > 1 ? shortened(job, b, answer) : answer;
}

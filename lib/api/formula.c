/* Building formulas and taking them apart. */
#include "api/handles.h"
#include "syntax/read.h"

qe_status qe_formula_parse(qe_formula **formula, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(formula, job, context);
    qe_check_pointer(job, text);
    const qe_node *node = qe_read_problem(job, text);
    *formula = qe_formula_handle(job, node, qe_certainty_after(job, QE_PROVED));
    return qe_job_end(job);
}

qe_status qe_formula_print(char **text, const qe_formula *formula, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(formula));
    qe_page page = qe_checked_page(
        job, syntax, qe_all_variables(job, qe_nodes_of(job, formula->node)), formula->certainty);
    page.writer->formula(job, &page, formula->node);
    *text = qe_exported_page(&page);
    return qe_job_end(job);
}

void qe_formula_free(qe_formula *formula)
{
    qe_handle_free(formula);
}

qe_status qe_formula_constant(qe_formula **formula, qe_context *context, int truth)
{
    QE_BEGIN_FOR(formula, job, context);
    *formula = qe_formula_handle(job, qe_node_truth(job, truth != 0), QE_PROVED);
    return qe_job_end(job);
}

qe_status qe_formula_atom(qe_formula **formula, const qe_poly *poly, qe_relation relation)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(poly));
    if ((unsigned)relation > (job->field->is_real ? QE_RELATION_GE : QE_RELATION_NE))
        qe_refuse(job, "%d is not a relation over %s", (int)relation, job->field->name->chars);
    *formula = qe_formula_handle(job, qe_node_atom(job, poly->value, relation), QE_PROVED);
    return qe_job_end(job);
}

static qe_formula *connect(qe_job *job, qe_kind kind, const qe_formula *const *operands,
                           size_t count)
{
    qe_check_array(job, operands, count);
    qe_nodes *nodes = qe_nodes_new(job);
    qe_certainty certainty = QE_PROVED;
    for (size_t i = 0; i < count; i++) {
        if (operands[i] == NULL)
            qe_refuse(job, "an operand is NULL");
        qe_check_handle(job, operands[i]);
        qe_nodes_push(job, nodes, operands[i]->node);
        if (operands[i]->certainty != QE_PROVED)
            certainty = QE_PROBABLE;
    }
    return qe_formula_handle(job, qe_node_connective(job, kind, nodes), certainty);
}

qe_status qe_formula_not(qe_formula **formula, const qe_formula *operand)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(operand));
    *formula = connect(job, QE_KIND_NOT, (const qe_formula *[]){operand}, 1);
    return qe_job_end(job);
}

qe_status qe_formula_and(qe_formula **formula, qe_context *context,
                         const qe_formula *const *operands, size_t count)
{
    QE_BEGIN_FOR(formula, job, context);
    *formula = connect(job, QE_KIND_AND, operands, count);
    return qe_job_end(job);
}

qe_status qe_formula_or(qe_formula **formula, qe_context *context,
                        const qe_formula *const *operands, size_t count)
{
    QE_BEGIN_FOR(formula, job, context);
    *formula = connect(job, QE_KIND_OR, operands, count);
    return qe_job_end(job);
}

qe_status qe_formula_implies(qe_formula **formula, const qe_formula *premise,
                             const qe_formula *conclusion)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(premise));
    *formula = connect(job, QE_KIND_IMPLIES, (const qe_formula *[]){premise, conclusion}, 2);
    return qe_job_end(job);
}

qe_status qe_formula_iff(qe_formula **formula, const qe_formula *left, const qe_formula *right)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(left));
    *formula = connect(job, QE_KIND_IFF, (const qe_formula *[]){left, right}, 2);
    return qe_job_end(job);
}

static qe_formula *quantify(qe_job *job, qe_kind kind, const char *const *names, size_t count,
                            const qe_formula *body)
{
    const qe_vars *bound = qe_checked_vars(job, names, count);
    return qe_formula_handle(job, qe_node_quantifier(job, kind, bound, body->node),
                             body->certainty);
}

qe_status qe_formula_exists(qe_formula **formula, const char *const *names, size_t count,
                            const qe_formula *body)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(body));
    *formula = quantify(job, QE_KIND_EXISTS, names, count, body);
    return qe_job_end(job);
}

qe_status qe_formula_forall(qe_formula **formula, const char *const *names, size_t count,
                            const qe_formula *body)
{
    QE_BEGIN_FOR(formula, job, QE_CONTEXT_OF(body));
    *formula = quantify(job, QE_KIND_FORALL, names, count, body);
    return qe_job_end(job);
}

qe_kind qe_formula_kind(const qe_formula *formula)
{
    return formula != NULL ? formula->node->kind : QE_KIND_FALSE;
}

size_t qe_formula_operand_count(const qe_formula *formula)
{
    return formula != NULL ? formula->node->operands->length : 0;
}

qe_status qe_formula_operand(qe_formula **operand, const qe_formula *formula, size_t index)
{
    QE_BEGIN_FOR(operand, job, QE_CONTEXT_OF(formula));
    qe_check_index(job, index, qe_formula_operand_count(formula));
    *operand = qe_formula_handle(job, formula->node->operands->items[index], formula->certainty);
    return qe_job_end(job);
}

static const qe_node *checked_atom(qe_job *job, const qe_formula *formula)
{
    if (formula->node->kind != QE_KIND_ATOM)
        qe_refuse(job, "the formula is not an atom");
    return formula->node;
}

qe_status qe_formula_poly(qe_poly **poly, const qe_formula *atom)
{
    QE_BEGIN_FOR(poly, job, QE_CONTEXT_OF(atom));
    *poly = qe_poly_handle(job, checked_atom(job, atom)->poly, NULL);
    return qe_job_end(job);
}

qe_status qe_formula_relation(qe_relation *relation, const qe_formula *atom)
{
    QE_BEGIN_FOR(relation, job, QE_CONTEXT_OF(atom));
    *relation = checked_atom(job, atom)->relation;
    return qe_job_end(job);
}

size_t qe_formula_bound_variable_count(const qe_formula *formula)
{
    return formula != NULL && formula->node->bound != NULL ? formula->node->bound->length : 0;
}

const char *qe_formula_bound_variable_name(const qe_formula *formula, size_t index)
{
    return formula != NULL ? qe_name_at(formula->node->bound, index) : NULL;
}

size_t qe_formula_free_variable_count(const qe_formula *formula)
{
    return formula != NULL ? formula->node->free->length : 0;
}

const char *qe_formula_free_variable_name(const qe_formula *formula, size_t index)
{
    return formula != NULL ? qe_name_at(formula->node->free, index) : NULL;
}

qe_certainty qe_formula_certainty(const qe_formula *formula)
{
    return formula != NULL ? formula->certainty : QE_PROBABLE;
}

qe_status qe_formula_with_certainty(qe_formula **result, const qe_formula *formula,
                                    qe_certainty certainty)
{
    QE_BEGIN_FOR(result, job, QE_CONTEXT_OF(formula));
    *result =
        qe_formula_handle(job, formula->node, certainty == QE_PROVED ? QE_PROVED : QE_PROBABLE);
    return qe_job_end(job);
}

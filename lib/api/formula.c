/* Building formulas and taking them apart. */
#include "api/handles.h"
#include "syntax/read.h"

qe_status qe_formula_parse(qe_formula **formula, qe_context *context, const char *text)
{
    QE_BEGIN_FOR(formula, context);
    qe_check_pointer(job, text);
    const qe_node *node = qe_read_problem(job, text);
    QE_RETURN(formula, qe_formula_handle(job, node, qe_certainty_after(job, QE_PROVED)));
}

qe_status qe_formula_print(char **text, const qe_formula *formula, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, formula);
    qe_page page = qe_checked_page(
        job, syntax, qe_all_variables(job, qe_nodes_of(job, formula->node)), formula->certainty);
    page.writer->formula(job, &page, formula->node);
    QE_RETURN(text, qe_export(page.out));
}

QE_DEFINE_FREE(qe_formula_free, qe_formula);
QE_DEFINE_COUNT(qe_formula_operand_count, qe_formula, node->operands->length);
QE_DEFINE_COUNT(qe_formula_free_variable_count, qe_formula, node->free->length);
QE_DEFINE_NAME(qe_formula_bound_variable_name, qe_formula, node->bound);
QE_DEFINE_NAME(qe_formula_free_variable_name, qe_formula, node->free);
QE_DEFINE_CERTAINTY(qe_formula_certainty, qe_formula);

qe_status qe_formula_constant(qe_formula **formula, qe_context *context, int truth)
{
    QE_CALL(formula, context, qe_formula_handle(job, qe_node_truth(job, truth != 0), QE_PROVED));
}

qe_status qe_formula_atom(qe_formula **formula, const qe_poly *poly, qe_relation relation)
{
    QE_BEGIN_FOR(formula, poly);
    if ((unsigned)relation > (job->field->is_real ? QE_RELATION_GE : QE_RELATION_NE))
        qe_refuse(job, "%d is not a relation over %s", (int)relation, job->field->name->chars);
    QE_RETURN(formula, qe_formula_handle(job, qe_node_atom(job, poly->value, relation), QE_PROVED));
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
    QE_CALL(formula, operand, connect(job, QE_KIND_NOT, (const qe_formula *[]){operand}, 1));
}

qe_status qe_formula_and(qe_formula **formula, qe_context *context,
                         const qe_formula *const *operands, size_t count)
{
    QE_CALL(formula, context, connect(job, QE_KIND_AND, operands, count));
}

qe_status qe_formula_or(qe_formula **formula, qe_context *context,
                        const qe_formula *const *operands, size_t count)
{
    QE_CALL(formula, context, connect(job, QE_KIND_OR, operands, count));
}

qe_status qe_formula_implies(qe_formula **formula, const qe_formula *premise,
                             const qe_formula *conclusion)
{
    QE_CALL(formula, premise,
            connect(job, QE_KIND_IMPLIES, (const qe_formula *[]){premise, conclusion}, 2));
}

qe_status qe_formula_iff(qe_formula **formula, const qe_formula *left, const qe_formula *right)
{
    QE_CALL(formula, left, connect(job, QE_KIND_IFF, (const qe_formula *[]){left, right}, 2));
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
    QE_CALL(formula, body, quantify(job, QE_KIND_EXISTS, names, count, body));
}

qe_status qe_formula_forall(qe_formula **formula, const char *const *names, size_t count,
                            const qe_formula *body)
{
    QE_CALL(formula, body, quantify(job, QE_KIND_FORALL, names, count, body));
}

qe_kind qe_formula_kind(const qe_formula *formula)
{
    return formula != NULL ? formula->node->kind : QE_KIND_FALSE;
}

qe_status qe_formula_operand(qe_formula **operand, const qe_formula *formula, size_t index)
{
    QE_CALL(
        operand, formula,
        qe_formula_handle(job, QE_ITEM(job, formula->node->operands, index), formula->certainty));
}

static const qe_node *checked_atom(qe_job *job, const qe_formula *formula)
{
    if (formula->node->kind != QE_KIND_ATOM)
        qe_refuse(job, "the formula is not an atom");
    return formula->node;
}

qe_status qe_formula_poly(qe_poly **poly, const qe_formula *atom)
{
    QE_CALL(poly, atom, qe_poly_handle(job, checked_atom(job, atom)->poly));
}

qe_status qe_formula_relation(qe_relation *relation, const qe_formula *atom)
{
    QE_CALL(relation, atom, checked_atom(job, atom)->relation);
}

size_t qe_formula_bound_variable_count(const qe_formula *formula)
{
    return formula != NULL && formula->node->bound != NULL ? formula->node->bound->length : 0;
}

qe_status qe_formula_with_certainty(qe_formula **result, const qe_formula *formula,
                                    qe_certainty certainty)
{
    QE_CALL(
        result, formula,
        qe_formula_handle(job, formula->node, certainty == QE_PROVED ? QE_PROVED : QE_PROBABLE));
}

/* The functions of the theories Core and Reals. */
#include <string.h>

#include "algebraic/primitive.h"
#include "formula/signs.h"
#include "poly/univariate.h"
#include "syntax/smtlib/terms.h"

typedef struct {
    qe_reader *reader;
    const qe_sexpr *e;
    const qe_term *arguments;
    size_t count;
    int variant; /* a qe_kind or a qe_relation, where a function serves several */
} application;

static const qe_node *pair(qe_job *job, qe_kind kind, const qe_node *a, const qe_node *b)
{
    return qe_node_connective(job, kind, qe_nodes_pair(job, a, b));
}

static const qe_node *negation(qe_job *job, const qe_node *a)
{
    return qe_node_connective(job, QE_KIND_NOT, qe_nodes_of(job, a));
}

static const qe_node *compared(qe_job *job, const qe_mpoly *a, qe_relation relation,
                               const qe_mpoly *b)
{
    return qe_node_atom(job, qe_mpoly_sub(job, a, b), relation);
}

static const qe_node *either(qe_job *job, const qe_node *condition, const qe_node *a,
                             const qe_node *b)
{
    return pair(job, QE_KIND_OR, pair(job, QE_KIND_AND, condition, a),
                pair(job, QE_KIND_AND, negation(job, condition), b));
}

static const qe_node *formula_at(qe_job *job, const application *a, size_t index)
{
    return qe_term_formula(job, a->arguments[index], a->e);
}

static const qe_mpoly *poly_at(qe_job *job, const application *a, size_t index)
{
    return qe_term_poly(job, a->arguments[index], a->e);
}

static qe_term connective(qe_job *job, const application *a)
{
    qe_nodes *operands = qe_nodes_new(job);
    while (operands->length < a->count)
        qe_nodes_push(job, operands, formula_at(job, a, operands->length));
    return (qe_term){.formula = qe_node_connective(job, (qe_kind)a->variant, operands)};
}

/* `=>` groups to the right, and for `xor` the grouping does not matter. */
static qe_term folded(qe_job *job, const application *a)
{
    const qe_node *result = formula_at(job, a, a->count - 1);
    for (size_t i = a->count - 1; i-- > 0;) {
        result = pair(job, (qe_kind)a->variant, formula_at(job, a, i), result);
        result = a->variant == QE_KIND_IFF ? negation(job, result) : result;
    }
    return (qe_term){.formula = result};
}

static const qe_node *comparison(qe_job *job, const application *a, size_t i, size_t j)
{
    qe_relation relation = (qe_relation)a->variant;
    if (a->arguments[i].poly != NULL || relation > QE_RELATION_NE)
        return compared(job, poly_at(job, a, i), relation, poly_at(job, a, j));
    const qe_node *same = pair(job, QE_KIND_IFF, formula_at(job, a, i), formula_at(job, a, j));
    return relation == QE_RELATION_EQ ? same : negation(job, same);
}

/* `distinct` compares all pairs, and the others neighbours. */
static qe_term chain(qe_job *job, const application *a)
{
    qe_nodes *parts = qe_nodes_new(job);
    for (size_t j = 1; j < a->count; j++)
        for (size_t i = a->variant == QE_RELATION_NE ? 0 : j - 1; i < j; i++)
            qe_nodes_push(job, parts, comparison(job, a, i, j));
    return (qe_term){.formula = qe_node_connective(job, QE_KIND_AND, parts)};
}

/* `variant` is '+', '-' or '*'. */
static qe_term arithmetic(qe_job *job, const application *a)
{
    qe_mpolys *polys = qe_mpolys_new(job);
    for (size_t i = 0; i < a->count; i++) {
        bool is_negated = a->variant == '-' && (i > 0 || a->count == 1);
        qe_mpolys_push(job, polys,
                       is_negated ? qe_mpoly_neg(job, poly_at(job, a, i)) : poly_at(job, a, i));
    }
    return (qe_term){
        .poly = (a->variant == '*' ? qe_mpoly_product : qe_mpoly_sum)(job, job->field, polys)};
}

static qe_term power(qe_job *job, const application *a)
{
    const qe_mpoly *n = poly_at(job, a, 1);
    if (!qe_mpoly_is_constant(n) || !fmpz_is_one(n->denominator) || qe_mpoly_leading_sign(n) <= 0 ||
        !fmpz_abs_fits_ui(n->numerator->coeffs))
        qe_fail(job, QE_ERROR_UNSUPPORTED, "an exponent must be a positive integer");
    return (qe_term){.poly =
                         qe_mpoly_pow(job, poly_at(job, a, 0), fmpz_get_ui(n->numerator->coeffs))};
}

/* Adds the variable t to a level, with a formula that holds for exactly one value of t. */
static const qe_mpoly *defined(qe_job *job, const qe_reader *r, const qe_level *level,
                               const qe_mpoly *t, const qe_node *definition, qe_origin origin)
{
    qe_vars_append(job, level->vars, t->vars);
    qe_nodes_push(job, level->definitions, definition);
    if (level == &r->global) {
        qe_origin *kept = QE_RECORD(job, qe_origin, 3);
        *kept = (qe_origin){qe_retain(origin.condition), qe_retain(origin.a), qe_retain(origin.b)};
        qe_origin_list_push(job, r->origins, kept);
    }
    return t;
}

static qe_signs sign_in_model(qe_job *job, const qe_mpoly *p, const void *model)
{
    return qe_only(qe_algebraic_sign(job, model, p));
}

bool qe_holds_in_model(qe_job *job, const qe_reader *r, const qe_node *node)
{
    if (node->has_quantifier)
        qe_fail(job, QE_ERROR_UNSUPPORTED, "get-value takes no quantifier");
    return qe_truth_under(job, qe_normal_form(job, node), sign_in_model, r->model) == QE_HOLDS;
}

const qe_mpoly *qe_value_in_model(qe_job *job, const qe_reader *r, const qe_mpoly *p)
{
    return qe_evaluate_modulo(job, p, r->model->vars, r->model->values, r->model->modulus);
}

/* The value of (ite condition a b). */
static const qe_mpoly *chosen(qe_job *job, qe_reader *r, const qe_node *condition,
                              const qe_mpoly *a, const qe_mpoly *b)
{
    if (r->checks_only)
        return a;
    if (r->model != NULL)
        return qe_holds_in_model(job, r, condition) ? a : b;
    const qe_mpoly *t = qe_mpoly_var(job, job->field, qe_var_fresh(job));
    const qe_node *definition = either(job, condition, compared(job, t, QE_RELATION_EQ, a),
                                       compared(job, t, QE_RELATION_EQ, b));
    bool is_ground = qe_level_of(job, r, definition->free) == &r->global;
    return defined(job, r, is_ground ? &r->global : r->level, t, definition,
                   (qe_origin){condition, a, b});
}

static qe_term if_then_else(qe_job *job, const application *a)
{
    const qe_node *condition = formula_at(job, a, 0);
    if (a->arguments[1].formula != NULL)
        return (qe_term){.formula =
                             either(job, condition, formula_at(job, a, 1), formula_at(job, a, 2))};
    return (qe_term){.poly =
                         chosen(job, a->reader, condition, poly_at(job, a, 1), poly_at(job, a, 2))};
}

static qe_term absolute(qe_job *job, const application *a)
{
    const qe_mpoly *p = poly_at(job, a, 0);
    return (qe_term){.poly = chosen(job, a->reader, qe_node_atom(job, p, QE_RELATION_GE), p,
                                    qe_mpoly_neg(job, p))};
}

static const qe_mpoly *quotient_in_model(qe_job *job, const qe_reader *r, const qe_mpoly *n,
                                         const qe_mpoly *d)
{
    d = qe_value_in_model(job, r, d);
    if (qe_mpoly_is_zero(d))
        return qe_zero_value_in_model(job, r, n);
    return qe_mpoly_mul(job, n,
                        qe_mpoly_is_constant(d) ? qe_mpoly_inverse(job, d)
                                                : qe_inverse_modulo(job, d, r->model->modulus));
}

/* A quotient is defined at the outermost level that has its variables, so that division by zero
 * stands under as few quantifiers as possible. */
static const qe_mpoly *quotient(qe_job *job, qe_reader *r, const qe_mpoly *n, const qe_mpoly *d)
{
    if (qe_mpoly_is_constant(d) && !qe_mpoly_is_zero(d))
        return qe_mpoly_mul(job, n, qe_mpoly_inverse(job, d));
    if (r->model != NULL)
        return quotient_in_model(job, r, n, d);
    bool is_ground = qe_level_of(job, r, n->vars) == &r->global;
    if (is_ground && qe_mpoly_is_zero(d))
        return qe_zero_value(job, r->by_zero, n);
    const qe_mpoly *t = qe_mpoly_var(job, job->field, qe_var_fresh(job));
    const qe_node *by_zero =
        is_ground ? compared(job, t, QE_RELATION_EQ, qe_zero_value(job, r->by_zero, n))
                  : qe_zero_atom(job, r->f, t, n);
    const qe_node *definition = either(job, qe_node_atom(job, d, QE_RELATION_EQ), by_zero,
                                       compared(job, qe_mpoly_mul(job, t, d), QE_RELATION_EQ, n));
    return defined(job, r, qe_level_of(job, r, definition->free), t, definition,
                   (qe_origin){NULL, n, d});
}

static qe_term division(qe_job *job, const application *a)
{
    const qe_mpoly *result = poly_at(job, a, 0);
    for (size_t i = 1; i < a->count; i++)
        result = quotient(job, a->reader, result, poly_at(job, a, i));
    return (qe_term){.poly = result};
}

typedef struct {
    const char *name;
    qe_term (*apply)(qe_job *job, const application *a);
    int variant;
    size_t least, most;
} function;

static const function *function_named(const char *name)
{
    static const function FUNCTIONS[] = {
        {"*", arithmetic, '*', 1, SIZE_MAX},
        {"+", arithmetic, '+', 1, SIZE_MAX},
        {"-", arithmetic, '-', 1, SIZE_MAX},
        {"/", division, 0, 2, SIZE_MAX},
        {"and", connective, QE_KIND_AND, 0, SIZE_MAX},
        {"or", connective, QE_KIND_OR, 0, SIZE_MAX},
        {"not", connective, QE_KIND_NOT, 1, 1},
        {"=>", folded, QE_KIND_IMPLIES, 2, SIZE_MAX},
        {"xor", folded, QE_KIND_IFF, 2, SIZE_MAX},
        {"=", chain, QE_RELATION_EQ, 2, SIZE_MAX},
        {"distinct", chain, QE_RELATION_NE, 2, SIZE_MAX},
        {"<", chain, QE_RELATION_LT, 2, SIZE_MAX},
        {"<=", chain, QE_RELATION_LE, 2, SIZE_MAX},
        {">", chain, QE_RELATION_GT, 2, SIZE_MAX},
        {">=", chain, QE_RELATION_GE, 2, SIZE_MAX},
        {"ite", if_then_else, 0, 3, 3},
        {"to_real", arithmetic, '+', 1, 1},
        {"abs", absolute, 0, 1, 1},
        {"^", power, 0, 2, 2},
        {"pow", power, 0, 2, 2},
    };
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof FUNCTIONS[0]; i++)
        if (strcmp(name, FUNCTIONS[i].name) == 0)
            return &FUNCTIONS[i];
    return NULL;
}

bool qe_is_function(const qe_var *symbol)
{
    return function_named(symbol->name) != NULL;
}

bool qe_is_theory_symbol(const qe_var *symbol)
{
    return qe_is_among(symbol->name, " true false ") ||
           (qe_is_function(symbol) && !qe_is_among(symbol->name, " to_real abs ^ pow "));
}

qe_term qe_apply(qe_job *job, qe_reader *r, const qe_var *symbol, const qe_sexpr *e,
                 const qe_term *arguments)
{
    const function *f = function_named(symbol->name);
    QE_ASSERT(f != NULL);
    qe_sexpr_expect_arguments(job, e, f->least, f->most);
    return f->apply(job, &(application){r, e, arguments, e->count - 1, f->variant});
}

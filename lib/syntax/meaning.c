/* Expressions mean just what the reader takes their text to mean. */
#include "syntax/meaning.h"

#include "algebraic/approximate.h"
#include "algebraic/balls.h"
#include "syntax/definitions.h"

/* ---- Numbers ---- */

static void enclose_radical(arb_t ball, uint64_t index, slong precision)
{
    if (index == 2) {
        arb_sqrtpos(ball, ball, precision);
        return;
    }
    bool is_negative = arb_is_negative(ball);
    arb_abs(ball, ball);
    arb_root_ui(ball, ball, index, precision);
    if (is_negative)
        arb_neg(ball, ball);
}

arb_srcptr qe_enclose_expr(qe_job *job, const qe_expr *e, const qe_real_list *point,
                           slong precision)
{
    arb_ptr ball = qe_balls_new(job, 1)->at;
    qe_spend_on_balls(job, 10, precision);
    if (e->kind == QE_EXPRESSION_ROOT) {
        qe_real_enclose(job, ball,
                        qe_line_at(job, e->poly, e->var, point)->roots->items[e->number - 1],
                        precision);
    } else if (e->kind == QE_EXPRESSION_POLY && !qe_mpoly_is_zero(e->poly)) {
        arb_div_fmpz(ball, qe_enclose_coefficients(job, e->poly, NULL, point, precision)->at,
                     e->poly->denominator, precision);
    }
    for (size_t i = 0; i < e->operands->length; i++) {
        arb_srcptr operand = qe_enclose_expr(job, e->operands->items[i], point, precision);
        (i == 0 || e->kind == QE_EXPRESSION_SUM ? arb_add
         : e->kind == QE_EXPRESSION_PRODUCT     ? arb_mul
                                                : arb_div)(ball, ball, operand, precision);
    }
    if (e->kind == QE_EXPRESSION_POWER)
        arb_pow_ui(ball, ball, e->number, precision);
    if (e->kind == QE_EXPRESSION_RADICAL)
        enclose_radical(ball, e->number, precision);
    return ball;
}

/* A rational number with more than that many correct bits. */
static const qe_mpoly *rational_near(qe_job *job, const qe_expr *e, slong bits)
{
    fmpq *middle = qe_rationals_new(job, 1)->at;
    for (slong precision = bits + QE_FIRST_PRECISION;; precision *= 2) {
        arb_srcptr ball = qe_enclose_expr(job, e, qe_real_list_new(job), precision);
        if (arb_is_finite(ball) && arb_rel_accuracy_bits(ball) >= bits) {
            arf_get_fmpq(middle, arb_midref(ball));
            return qe_mpoly_rational(job, job->field, middle);
        }
    }
}

const qe_text *qe_expr_decimal(qe_job *job, const qe_expr *e, size_t digits)
{
    const qe_mpoly *value = e->kind == QE_EXPRESSION_POLY
                                ? e->poly
                                : rational_near(job, e, 4 * (slong)digits + QE_FIRST_PRECISION);
    const qe_mpoly *modulus = qe_mpoly_var(job, job->field, qe_var_fresh(job));
    const qe_algebraic *anywhere =
        qe_algebraic_new(job, qe_vars_new(job), qe_mpolys_new(job), modulus);
    return qe_approximate(job, qe_locate(job, anywhere), value, digits).real;
}

/* ---- Formulas ---- */

static qe_fraction fraction_of(qe_job *job, const qe_expr *e, qe_namer *namer)
{
    qe_fraction f = {.top = e->poly};
    for (size_t i = 0; i < e->operands->length; i++) {
        qe_fraction operand = fraction_of(job, e->operands->items[i], namer);
        f = i == 0                         ? operand
            : e->kind == QE_EXPRESSION_SUM ? qe_fraction_sum(job, f, operand)
            : e->kind == QE_EXPRESSION_PRODUCT
                ? qe_fraction_product(job, f, operand)
                : qe_fraction_product(job, f, qe_fraction_inverse(job, operand));
    }
    return e->kind == QE_EXPRESSION_POWER     ? qe_fraction_power(job, f, e->number)
           : e->kind == QE_EXPRESSION_RADICAL ? qe_fraction_radical(job, f, e->number, namer)
           : e->kind == QE_EXPRESSION_ROOT    ? qe_fraction_root(job, f, e->var, e->number, namer)
                                              : f;
}

const qe_node *qe_case_formula(qe_job *job, const qe_case *c)
{
    qe_namer namer = {qe_cases_vars(job, qe_case_list_of(job, c)), 0};
    qe_nodes *parts =
        qe_node_is_true(c->condition) ? qe_nodes_new(job) : qe_nodes_of(job, c->condition);
    QE_EACH (const qe_restriction, r, c->restrictions) {
        qe_fraction right = qe_fraction_negated(job, fraction_of(job, r->right, &namer));
        qe_nodes_push(
            job, parts,
            qe_fraction_atom(job, qe_fraction_sum(job, fraction_of(job, r->left, &namer), right),
                             r->relation));
    }
    return qe_node_connective(job, QE_KIND_AND, parts);
}

const qe_vars *qe_cases_vars(qe_job *job, const qe_case_list *cases)
{
    qe_vars *all = qe_vars_new(job);
    QE_EACH (const qe_case, c, cases) {
        qe_vars_append(job, all, c->condition->free);
        if (c->value != NULL)
            qe_vars_append(job, all, qe_expr_vars(job, c->value));
        QE_EACH (const qe_restriction, r, c->restrictions)
            qe_vars_append(
                job, all,
                qe_vars_join(job, qe_expr_vars(job, r->left), qe_expr_vars(job, r->right)));
    }
    return qe_vars_set(job, all);
}

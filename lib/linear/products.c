/* Each product is a variable times a smaller monomial, and so is linear once that variable has a
 * value. The solver tries a few values for each such variable, and gets more for those that it
 * blames: Borralleras, Lucas, Oliveras, Rodríguez-Carbonell and Rubio, "SAT modulo linear
 * arithmetic for solving polynomial constraints". A refutation that blames none is a proof. */
#include "linear/products.h"

#include "linear/atoms.h"

static const fmpq VALUES[] = {{0, 1}, {1, 1},  {-1, 1}, {2, 1},  {-2, 1}, {1, 2}, {-1, 2},
                              {3, 1}, {-3, 1}, {4, 1},  {-4, 1}, {8, 1},  {-8, 1}};
enum { VALUE_COUNT = sizeof VALUES / sizeof *VALUES, FIRST_VALUES = 3, MORE_VALUES = 2 };

/* A product of a higher degree would be a long chain of others. */
enum { HIGHEST_DEGREE = 16 };

/* A variable that gets values, and the products that it makes linear. */
typedef struct {
    qe_index_bag *products, *cofactors;
    uint32_t coordinate;
    qe_lit cases[VALUE_COUNT]; /* that it has each value so far */
    size_t case_count;
    qe_lit guard; /* an assumption, which says that it has one of them */
} factor;

QE_DEFINE_LIST(factor_list, factor);

/* The literal that says that x - k*y has one of the signs. Without y, that stands for 1. */
static qe_lit literal_of(qe_job *job, qe_linear_solver *s, uint32_t x, const fmpq *k, uint32_t y,
                         qe_signs signs)
{
    qe_constraint *c = qe_constraint_draft(job, 2, signs);
    fmpz multiple = -k->num;
    qe_constraint_add(c, x, &k->den);
    if (y != QE_NO_INDEX)
        qe_constraint_add(c, y, &multiple);
    else
        c->constant.num = multiple;
    return qe_constraint_literal(job, s, qe_constraint_finish(job, c));
}

static qe_lit has_sign(qe_job *job, qe_linear_solver *s, uint32_t x, qe_signs signs)
{
    return literal_of(job, s, x, &VALUES[0], QE_NO_INDEX, signs);
}

static bool is_square(const qe_mpoly *monomial)
{
    QE_EACH (const qe_var, var, monomial->vars)
        if (qe_mpoly_degree_in(monomial, var) % 2 == 1)
            return false;
    return true;
}

void qe_linear_bound_squares(qe_job *job, qe_linear_solver *s)
{
    qe_sat_backtrack(job, s->sat, 0);
    for (uint32_t x = 0; x < s->space->monomials->length; x++)
        if (is_square(s->space->monomials->items[x]))
            qe_encode_clause(job, s->encoder, (qe_lit[]){has_sign(job, s, x, QE_NONNEGATIVE)}, 1);
}

/* The sign of a product is that of its factors. */
static void add_sign_rules(qe_job *job, qe_linear_solver *s, uint32_t product, uint32_t x,
                           uint32_t y)
{
    for (size_t i = 0; i < 8; i++) {
        qe_signs weak = i & 4 ? QE_ZERO : 0, first = i & 1 ? QE_NEGATIVE : QE_POSITIVE,
                 second = i & 2 ? QE_NEGATIVE : QE_POSITIVE;
        qe_lit rule[] = {
            qe_negated(has_sign(job, s, x, first | weak)),
            qe_negated(has_sign(job, s, y, second | weak)),
            has_sign(job, s, product, (first == second ? QE_POSITIVE : QE_NEGATIVE) | weak)};
        qe_encode_clause(job, s->encoder, rule, 3);
    }
}

/* ---- Choosing the factors ---- */

/* For each variable, in how many products it is. */
static size_t *count_products(qe_job *job, qe_coordinates *space)
{
    size_t *counts = QE_NEW_ARRAY(job, size_t, space->monomials->length);
    QE_EACH (const qe_mpoly, monomial, space->monomials)
        QE_EACH (const qe_var, var, monomial->vars)
            counts[qe_coordinate_of(job, space, var)] += monomial->degree > 1;
    return counts;
}

/* Few variables should get values. So one that has been chosen before is best, and then the one
 * that is in the most products. */
static uint32_t best_factor(qe_job *job, qe_coordinates *space, const qe_mpoly *product,
                            const size_t *counts, factor *const *chosen)
{
    uint32_t best = 0;
    uint64_t greatest = 0;
    QE_EACH (const qe_var, var, product->vars) {
        uint32_t x = qe_coordinate_of(job, space, var);
        uint64_t merit = counts[x] + (chosen[x] != NULL ? (uint64_t)UINT32_MAX : 0);
        if (merit > greatest) {
            best = x;
            greatest = merit;
        }
    }
    return best;
}

static factor *factor_new(qe_job *job, uint32_t coordinate)
{
    factor *f = QE_RECORD(job, factor, 2);
    f->products = qe_retain(qe_index_bag_new(job));
    f->cofactors = qe_retain(qe_index_bag_new(job));
    f->coordinate = coordinate;
    return f;
}

/* Splits every product, including the cofactors that this brings in. */
static const factor_list *split_products(qe_job *job, qe_linear_solver *s)
{
    const qe_mpolys *monomials = s->space->monomials;
    const size_t *counts = count_products(job, s->space);
    factor **chosen = QE_NEW_ARRAY(job, factor *, monomials->length);
    factor_list *factors = factor_list_new(job);
    for (uint32_t product = 0; product < monomials->length; product++) {
        const qe_mpoly *monomial = monomials->items[product];
        if (monomial->degree < 2)
            continue;
        uint32_t x = best_factor(job, s->space, monomial, counts, chosen);
        if (chosen[x] == NULL)
            factor_list_push(job, factors, chosen[x] = factor_new(job, x));
        uint32_t y = qe_coordinate_of_monomial(
            job, s->space, qe_mpoly_quotient(job, monomial, monomials->items[x]));
        QE_BAG_ADD(job, *chosen[x]->products, product);
        QE_BAG_ADD(job, *chosen[x]->cofactors, y);
        add_sign_rules(job, s, product, x, y);
    }
    return factors;
}

/* ---- Cases ---- */

static void add_case(qe_job *job, qe_linear_solver *s, factor *f)
{
    const fmpq *value = &VALUES[f->case_count];
    qe_lit premise = literal_of(job, s, f->coordinate, value, QE_NO_INDEX, QE_ZERO);
    f->cases[f->case_count++] = premise;
    for (size_t i = 0; i < 2 * f->products->length; i++) {
        qe_lit side =
            literal_of(job, s, f->products->items[i / 2], value, f->cofactors->items[i / 2],
                       i % 2 ? QE_NONNEGATIVE : qe_mirrored(QE_NONNEGATIVE));
        qe_encode_clause(job, s->encoder, (qe_lit[]){qe_negated(premise), side}, 2);
    }
}

/* Gives a factor more values, unless it has them all. */
static bool widen(qe_job *job, qe_linear_solver *s, factor *f, size_t more)
{
    if (f->case_count == VALUE_COUNT)
        return false;
    qe_sat_backtrack(job, s->sat, 0);
    for (; more > 0 && f->case_count < VALUE_COUNT; more--)
        add_case(job, s, f);
    qe_lit clause[VALUE_COUNT + 1];
    for (size_t i = 0; i < f->case_count; i++)
        clause[i] = f->cases[i];
    f->guard = qe_linear_sink.new_gate(job, s);
    clause[f->case_count] = qe_negated(f->guard);
    qe_encode_clause(job, s->encoder, clause, f->case_count + 1);
    return true;
}

static bool widen_blamed(qe_job *job, qe_linear_solver *s, const factor_list *factors)
{
    bool has_widened = false;
    QE_EACH (factor, f, factors) {
        qe_spend(job, s->sat->core.length);
        for (size_t i = 0; i < s->sat->core.length; i++)
            if (s->sat->core.items[i] == f->guard)
                has_widened |= widen(job, s, f, MORE_VALUES);
    }
    return has_widened;
}

static qe_truth solve_by_cases(qe_job *job, qe_linear_solver *s, const factor_list *factors)
{
    qe_index_bag *guards = qe_index_bag_new(job);
    QE_EACH (factor, f, factors)
        widen(job, s, f, FIRST_VALUES);
    do {
        guards->length = 0;
        QE_EACH (const factor, f, factors)
            QE_BAG_ADD(job, *guards, f->guard);
        if (qe_linear_solve(job, s, guards, NULL))
            return QE_HOLDS;
    } while (widen_blamed(job, s, factors));
    return s->sat->is_refuted ? QE_FAILS : QE_UNDECIDED;
}

qe_truth qe_solve_with_products(qe_job *job, qe_linear_solver *s)
{
    qe_linear_bound_squares(job, s);
    if (!qe_linear_solve(job, s, NULL, NULL))
        return QE_FAILS;
    QE_EACH (const qe_mpoly, monomial, s->space->monomials)
        if (monomial->degree > HIGHEST_DEGREE)
            return QE_UNDECIDED;
    qe_sat_backtrack(job, s->sat, 0);
    const factor_list *factors = split_products(job, s);
    return qe_linear_solve(job, s, NULL, NULL) ? solve_by_cases(job, s, factors) : QE_FAILS;
}

/* Why some claims leave a variable no value. Up to degree 2 a few signs fix the order of the roots,
 * by Thom's lemma, wherever they hold. Past that, the reason holds on a cell. */
#include "poly/univariate.h"
#include "real/nlsat/state.h"
#include "real/projection.h"
#include "real/vs/vs.h"

void qe_begin_lemma(qe_search *s)
{
    s->lemma.count = 0;
    s->lemma_mark = ++s->clock;
    for (size_t i = 0; i <= s->last_stage; i++)
        s->stages[i].pending.count = 0;
}

void qe_lemma_assume(qe_job *job, qe_search *s, const qe_claim *holding)
{
    if (holding->atom->mark != s->lemma_mark)
        qe_bag_add(job, &s->lemma, holding->negation);
    holding->atom->mark = s->lemma_mark;
}

/* Assumes enough for `p` to keep its sign, or else to keep to `allowed` if that is not empty.
 * Returns whether it is zero. */
static bool pin_sign(qe_job *job, qe_search *s, const qe_mpoly *p, qe_signs allowed)
{
    if (qe_mpoly_is_constant(p))
        return qe_mpoly_is_zero(p);
    const qe_factors *factors = qe_real_factors(job, qe_mpoly_normalised(job, p), true);
    qe_entry *open = NULL, *zero = NULL;
    QE_EACH (const qe_mpoly, factor, factors->all) {
        qe_entry *entry = qe_entry_of(job, s, factor);
        zero = zero == NULL && qe_entry_sign(job, s, entry) == 0 ? entry : zero;
        open = allowed != 0 && qe_mpolys_contain(factors->odd, factor) ? entry : open;
    }
    if (zero != NULL && (factors->all->length > 1 || open == NULL)) {
        qe_lemma_assume(job, s, qe_claim_of(job, s, zero, 0, QE_ZERO));
        return true;
    }
    allowed = qe_mpoly_leading_sign(p) < 0 ? qe_mirrored(allowed) : allowed;
    QE_EACH (const qe_mpoly, factor, factors->all) {
        qe_entry *entry = qe_entry_of(job, s, factor);
        if (entry == open)
            continue;
        bool is_odd = qe_mpolys_contain(factors->odd, factor);
        int sign = qe_entry_sign(job, s, entry);
        allowed = is_odd && sign < 0 ? qe_mirrored(allowed) : allowed;
        qe_lemma_assume(job, s, qe_claim_of(job, s, entry, 0, is_odd ? qe_only(sign) : QE_NONZERO));
    }
    if (open != NULL)
        qe_lemma_assume(job, s, qe_claim_of(job, s, open, 0, allowed));
    return zero != NULL;
}

static const qe_var *main_var(const qe_search *s)
{
    return s->stages[s->stage].var;
}

/* `p` without the powers whose coefficients vanish, with its leading sign pinned. */
static const qe_mpoly *pin_degree(qe_job *job, qe_search *s, const qe_mpoly *p)
{
    while (!qe_mpoly_is_zero(p) && pin_sign(job, s, qe_mpoly_leading(job, p, main_var(s)), 0))
        p = qe_mpoly_reductum(job, p, main_var(s));
    return p;
}

/* The same for a claim's polynomial, with its number of roots pinned too. */
static const qe_mpoly *pin_shape(qe_job *job, qe_search *s, const qe_claim *claim)
{
    const qe_mpoly *p = pin_degree(job, s, claim->atom->entry->poly);
    if (qe_mpoly_degree_in(p, main_var(s)) == 2)
        pin_sign(job, s, qe_quadratic_discriminant(job, p, main_var(s)), 0);
    return p;
}

/* Pins the signs of `g` at the roots of `f`, whose shape is pinned. */
static void pin_at_roots(qe_job *job, qe_search *s, const qe_mpoly *f, const qe_mpoly *g,
                         qe_signs allowed)
{
    const qe_var *var = main_var(s);
    const qe_mpoly *rest = qe_signed_remainder(job, g, f, var);
    if (!qe_vars_contain(rest->vars, var)) {
        pin_sign(job, s, rest, allowed);
        return;
    }
    rest = pin_degree(job, s, rest);
    if (qe_vars_contain(rest->vars, var)) {
        pin_at_roots(job, s, rest, f, 0);
        pin_at_roots(job, s, rest, qe_mpoly_derivative(job, f, var, 1), 0);
    }
}

static qe_signs failing_signs(const qe_claim *claim)
{
    return claim == claim->atom->claims ? QE_ANY_SIGN ^ claim->atom->sign : claim->atom->sign;
}

/* Pins the order of the roots of `f` and those of an interval's polynomial. `before` is the
 * interval of `f` that it meets, or NULL. */
static void pin_order(qe_job *job, qe_search *s, const qe_mpoly *f, const qe_interval *before,
                      const qe_interval *interval)
{
    const qe_var *var = main_var(s);
    const qe_mpoly *g = pin_shape(job, s, interval->claim);
    if (qe_mpoly_degree_in(f, var) == 2 && qe_mpoly_degree_in(g, var) == 1) {
        const qe_mpoly *linear = g;
        g = f;
        f = linear;
    }
    qe_signs allowed = 0, failing = failing_signs(interval->claim);
    if (qe_mpoly_degree_in(g, var) == 2)
        pin_at_roots(job, s, f, qe_mpoly_derivative(job, g, var, 1), 0);
    else if (before != NULL && interval->claim->atom->root == 0 && failing != QE_NONZERO)
        allowed = failing | (before->is_closed ? QE_ZERO : 0);
    pin_at_roots(job, s, f, g, allowed);
}

static bool is_low(const qe_search *s, const qe_claim *claim)
{
    const qe_entry *entry = claim->atom->entry;
    return entry->line->is_nullified ? claim->atom->root == 0
                                     : qe_mpoly_degree_in(entry->poly, main_var(s)) <= 2;
}

static void explain_by_signs(qe_job *job, qe_search *s, const qe_interval_list *intervals,
                             const qe_claim *equation)
{
    const qe_interval *before = NULL;
    const qe_mpoly *f = equation != NULL ? pin_shape(job, s, equation) : NULL;
    QE_EACH (const qe_interval, interval, intervals) {
        const qe_claim *claim = interval->claim;
        if (equation != NULL && claim->atom->root == 0)
            pin_at_roots(job, s, f, claim->atom->entry->poly, failing_signs(claim));
        else if (f != NULL)
            pin_order(job, s, f, before, interval);
        if (equation == NULL) {
            f = pin_shape(job, s, claim);
            before = interval;
        }
    }
}

/* On the roots of an equation, a resultant alone keeps another polynomial's sign (McCallum; and for
 * Lazard's projection Nair, Davenport and Sankaran). */
static void explain_by_cell(qe_job *job, qe_search *s, const qe_interval_list *intervals,
                            const qe_claim *equation)
{
    const qe_entry *before = equation != NULL ? equation->atom->entry : NULL;
    qe_entry_list *entries =
        before != NULL ? qe_entry_list_of(job, before) : qe_entry_list_new(job);
    QE_EACH (const qe_interval, interval, intervals) {
        const qe_atom *atom = interval->claim->atom;
        if (equation == NULL || atom->root > 0)
            qe_entry_list_push(job, entries, atom->entry);
        if (before != NULL)
            qe_keep_invariant(
                job, s, qe_resultant_factors(job, before->poly, atom->entry->poly, main_var(s)));
        before = equation != NULL ? before : atom->entry;
    }
    qe_keep_delineable(job, s, entries);
    qe_describe_cell(job, s, s->stage - 1, 0);
}

void qe_explain_cover(qe_job *job, qe_search *s, const qe_interval_list *intervals,
                      const qe_claim *equation)
{
    bool are_low = equation == NULL || is_low(s, equation);
    if (equation != NULL)
        qe_lemma_assume(job, s, equation);
    QE_EACH (const qe_interval, interval, intervals) {
        const qe_claim *claim = interval->claim;
        qe_lemma_assume(job, s, claim);
        are_low &= is_low(s, claim) || (equation != NULL && claim->atom->root == 0);
    }
    (are_low ? explain_by_signs : explain_by_cell)(job, s, intervals, equation);
}

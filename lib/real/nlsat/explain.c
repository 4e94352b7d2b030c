/* NLSAT's explanations: why some literals leave a variable no value. Up to degree 2, the signs of a
 * few polynomials in the earlier variables fix the order of the roots, by Thom's lemma, so those
 * signs are the explanation. For higher degrees it is a cylindrical cell around the values. */
#include "poly/univariate.h"
#include "real/nlsat/solver.h"
#include "real/projection.h"
#include "real/vs/vs.h"

void qe_begin_draft(qe_nlsat *s)
{
    s->draft.length = 0;
    s->draft_mark = ++s->clock;
    for (size_t i = 0; i <= s->last_stage; i++)
        while (s->stages[i].to_project->length > 0)
            qe_entry_list_pop(s->stages[i].to_project);
}

void qe_draft_assume(qe_job *job, qe_nlsat *s, qe_lit holding)
{
    qe_atom *atom = qe_atom_of(s, holding);
    if (atom->mark != s->draft_mark)
        QE_BAG_ADD(job, s->draft, qe_negated(holding));
    atom->mark = s->draft_mark;
}

/* Assumes signs of the factors of `p` that fix its sign. If `allowed` is not empty, they need only
 * keep its sign in that set. Returns whether `p` is zero now. */
static bool fix_sign(qe_job *job, qe_nlsat *s, const qe_mpoly *p, qe_signs allowed)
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
        qe_draft_assume(job, s, qe_lit_of(job, s, zero, 0, QE_ZERO));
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
        qe_draft_assume(job, s, qe_lit_of(job, s, entry, 0, is_odd ? qe_only(sign) : QE_NONZERO));
    }
    if (open != NULL)
        qe_draft_assume(job, s, qe_lit_of(job, s, open, 0, allowed));
    return zero != NULL;
}

static const qe_var *stage_var(const qe_nlsat *s)
{
    return s->stages[s->stage].var;
}

/* `p` without the powers whose coefficients vanish, with its leading sign fixed. */
static const qe_mpoly *fix_degree(qe_job *job, qe_nlsat *s, const qe_mpoly *p)
{
    while (!qe_mpoly_is_zero(p) && fix_sign(job, s, qe_mpoly_leading(job, p, stage_var(s)), 0))
        p = qe_mpoly_reductum(job, p, stage_var(s));
    return p;
}

/* The same for a literal's polynomial, with its number of roots fixed too. */
static const qe_mpoly *fix_shape(qe_job *job, qe_nlsat *s, qe_lit literal)
{
    const qe_mpoly *p = fix_degree(job, s, qe_atom_of(s, literal)->entry->poly);
    if (qe_mpoly_degree_in(p, stage_var(s)) == 2)
        fix_sign(job, s, qe_quadratic_discriminant(job, p, stage_var(s)), 0);
    return p;
}

/* Fixes the signs of `g` at the roots of `f`, whose shape is fixed. */
static void fix_at_roots(qe_job *job, qe_nlsat *s, const qe_mpoly *f, const qe_mpoly *g,
                         qe_signs allowed)
{
    const qe_var *var = stage_var(s);
    const qe_mpoly *rest = qe_signed_remainder(job, g, f, var);
    if (!qe_vars_contain(rest->vars, var)) {
        fix_sign(job, s, rest, allowed);
        return;
    }
    rest = fix_degree(job, s, rest);
    if (qe_vars_contain(rest->vars, var)) {
        fix_at_roots(job, s, rest, f, 0);
        fix_at_roots(job, s, rest, qe_mpoly_derivative(job, f, var, 1), 0);
    }
}

static qe_signs failing_signs(const qe_nlsat *s, qe_lit literal)
{
    qe_signs sign = qe_atom_of(s, literal)->sign;
    return qe_is_negative(literal) ? sign : QE_ANY_SIGN ^ sign;
}

/* Fixes the order of the roots of `f` and those of an interval's polynomial. `before` is the
 * interval of `f` that this one meets, or NULL. */
static void fix_order(qe_job *job, qe_nlsat *s, const qe_mpoly *f, const qe_interval *before,
                      const qe_interval *interval)
{
    const qe_var *var = stage_var(s);
    const qe_mpoly *g = fix_shape(job, s, interval->literal);
    if (qe_mpoly_degree_in(f, var) == 2 && qe_mpoly_degree_in(g, var) == 1) {
        const qe_mpoly *linear = g;
        g = f;
        f = linear;
    }
    qe_signs allowed = 0, failing = failing_signs(s, interval->literal);
    if (qe_mpoly_degree_in(g, var) == 2)
        fix_at_roots(job, s, f, qe_mpoly_derivative(job, g, var, 1), 0);
    else if (before != NULL && qe_atom_of(s, interval->literal)->root == 0 && failing != QE_NONZERO)
        allowed = failing | (before->is_closed ? QE_ZERO : 0);
    fix_at_roots(job, s, f, g, allowed);
}

static bool has_low_degree(const qe_nlsat *s, qe_lit literal)
{
    const qe_entry *entry = qe_atom_of(s, literal)->entry;
    return entry->line->is_nullified ? qe_atom_of(s, literal)->root == 0
                                     : qe_mpoly_degree_in(entry->poly, stage_var(s)) <= 2;
}

static void explain_by_signs(qe_job *job, qe_nlsat *s, const qe_interval_list *intervals,
                             qe_lit equation)
{
    const qe_interval *before = NULL;
    const qe_mpoly *f = equation != QE_NO_LIT ? fix_shape(job, s, equation) : NULL;
    QE_EACH (const qe_interval, interval, intervals) {
        qe_lit literal = interval->literal;
        if (equation != QE_NO_LIT && qe_atom_of(s, literal)->root == 0)
            fix_at_roots(job, s, f, qe_atom_of(s, literal)->entry->poly, failing_signs(s, literal));
        else if (f != NULL)
            fix_order(job, s, f, before, interval);
        if (equation == QE_NO_LIT) {
            f = fix_shape(job, s, literal);
            before = interval;
        }
    }
}

/* An equation serves as an equational constraint: on its roots, an invariant resultant fixes
 * another polynomial's sign (McCallum; for Lazard's projection, Nair, Davenport and Sankaran). */
static void explain_by_cell(qe_job *job, qe_nlsat *s, const qe_interval_list *intervals,
                            qe_lit equation)
{
    const qe_entry *before = equation != QE_NO_LIT ? qe_atom_of(s, equation)->entry : NULL;
    qe_entry_list *entries =
        before != NULL ? qe_entry_list_of(job, before) : qe_entry_list_new(job);
    QE_EACH (const qe_interval, interval, intervals) {
        const qe_atom *atom = qe_atom_of(s, interval->literal);
        if (equation == QE_NO_LIT || atom->root > 0)
            qe_entry_list_push(job, entries, atom->entry);
        if (before != NULL)
            qe_keep_invariant(
                job, s, qe_resultant_factors(job, before->poly, atom->entry->poly, stage_var(s)));
        before = equation != QE_NO_LIT ? before : atom->entry;
    }
    qe_keep_delineable(job, s, entries);
    qe_describe_cell(job, s, s->stage - 1, 0);
}

const qe_clause *qe_explain_cover(qe_job *job, qe_nlsat *s, const qe_interval_list *intervals,
                                  qe_lit equation)
{
    qe_begin_draft(s);
    bool are_low = equation == QE_NO_LIT || has_low_degree(s, equation);
    if (equation != QE_NO_LIT)
        qe_draft_assume(job, s, equation);
    QE_EACH (const qe_interval, interval, intervals) {
        qe_lit literal = interval->literal;
        qe_draft_assume(job, s, literal);
        are_low &= has_low_degree(s, literal) ||
                   (equation != QE_NO_LIT && qe_atom_of(s, literal)->root == 0);
    }
    (are_low ? explain_by_signs : explain_by_cell)(job, s, intervals, equation);
    return qe_draft_clause(job, s);
}

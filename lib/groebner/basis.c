/* Bases as the rest of the library sees them: runs of F4, with cached extensions and tests. */
#include "groebner/basis.h"

#include <string.h>

#include "base/random.h"
#include "groebner/run.h"
#include "runtime/schedule.h"

/* The cache bounds its memory by the work that made its entries. A question's own record and
 * polynomials took no such work, so they are given these nominal weights. */
enum { WEIGHT_OF_AN_ENTRY = 2000, WEIGHT_OF_A_TERM = 100 };

/* F4 treats the generators of an algebraic tower as variables in the last blocks, and its moduli as
 * equations. The moduli are irreducible, so the other members of the reduced basis are the basis
 * over the tower. A field with transcendentals uses its own arithmetic, and adds no moduli. */
static size_t added_moduli(const qe_field *field)
{
    return qe_field_has_transcendentals(field) ? 0 : field->moduli->length;
}

static const qe_ordering *order_with_generators(qe_job *job, const qe_field *field,
                                                const qe_ordering *order)
{
    for (size_t i = 0; i < added_moduli(field); i++)
        order = qe_ordering_completed(job, order, qe_vars_of(job, field->generators->items[i]));
    return order;
}

static qe_mpolys *without_zeros(qe_job *job, const qe_mpolys *polys)
{
    qe_mpolys *rest = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        if (!qe_mpoly_is_zero(p))
            qe_mpolys_push(job, rest, p);
    return rest;
}

static const qe_support *support_of(const qe_basis *basis, size_t index)
{
    return basis->run->supports->items[basis->moduli_count + index];
}

static const qe_basis *basis_of_run(qe_job *job, const qe_ordering *order, const qe_run *run,
                                    const qe_basis *parent, uint64_t work_before)
{
    qe_basis *basis = QE_RECORD(job, qe_basis, 4);
    basis->run_work = job->work - work_before;
    basis->total_work = basis->run_work + (parent != NULL ? parent->total_work : 0);
    basis->hash = qe_mix(0, job->work);
    basis->is_untraced = parent != NULL && parent->is_untraced;
    basis->field = run->field;
    basis->order = qe_retain(order);
    basis->run = qe_retain(run);
    if (added_moduli(run->field) > 0 &&
        qe_monomial_degree(run->table, support_of(basis, 0)->at[0]) > 0)
        basis->moduli_count = run->field->moduli->length;
    basis->length = run->supports->length - basis->moduli_count;
    basis->members = qe_retain(qe_mpolys_filled(job, basis->length, NULL));
    size_t width = order->vars->length;
    basis->leads = qe_retain(QE_NEW_ARRAY(job, ulong, basis->length * width + run->field->slots));
    for (size_t i = 0; i < basis->length; i++)
        qe_monomial_exponents(basis->leads + i * width, run->table, support_of(basis, i)->at[0]);
    return basis;
}

static const qe_basis *start(qe_job *job, const qe_field *field, qe_f4_goal *goal,
                             const qe_ordering *order, const qe_mpolys *polys)
{
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *inputs = without_zeros(job, polys);
    qe_mpolys_append(job, inputs, qe_mpolys_slice(job, field->moduli, 0, added_moduli(field)));
    uint64_t work_before = job->work;
    const qe_run *run =
        qe_run_new(job, field, goal, NULL, order_with_generators(job, field, order), inputs, false);
    return qe_scope_keep(job, scope, basis_of_run(job, order, run, NULL, work_before));
}

const qe_basis *qe_basis_new(qe_job *job, const qe_field *field, const qe_ordering *order,
                             const qe_mpolys *polys)
{
    return start(job, field, qe_f4_basis, order, polys);
}

static qe_basis *with_run(qe_job *job, const qe_basis *basis, const qe_run *run,
                          const qe_mpolys *members)
{
    qe_basis *copy = QE_RECORD(job, qe_basis, 4);
    *copy = *basis;
    copy->run = qe_retain(run);
    copy->members = qe_retain(members);
    qe_retain(copy->order);
    qe_retain(copy->leads);
    return copy;
}

const qe_basis *qe_basis_copy(qe_job *job, const qe_basis *basis)
{
    return with_run(job, basis, qe_run_copy(job, basis->run),
                    qe_mpolys_slice(job, basis->members, 0, basis->length));
}

const qe_basis *qe_basis_untraced(qe_job *job, const qe_basis *basis)
{
    if (basis->is_untraced)
        return basis;
    qe_basis *untraced = with_run(job, basis, basis->run, basis->members);
    untraced->is_untraced = true;
    return untraced;
}

size_t qe_basis_count_without(const qe_basis *basis, size_t main)
{
    size_t count = 0;
    while (count < basis->length && _nmod_vec_is_zero(qe_basis_lead(basis, count), (slong)main))
        count++;
    return count;
}

const qe_basis *qe_basis_eliminated(qe_job *job, const qe_basis *basis, const qe_ordering *order)
{
    QE_ASSERT(order->block_count <= 1 && order->vars->length <= basis->order->vars->length);
    size_t count = qe_basis_count_without(basis, basis->order->vars->length - order->vars->length);
    qe_mpolys *members = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(job, members, qe_basis_member(job, basis, i));
    /* These are a minimal basis already. But over an algebraic tower a normalised member need not
     * be monic in this order, so there F4 runs in full. */
    return start(job, basis->field, added_moduli(basis->field) > 0 ? qe_f4_basis : qe_f4_adopt,
                 order, members);
}

const qe_basis *qe_basis_extended_in(qe_job *job, const qe_basis *basis, const qe_ordering *order,
                                     const qe_mpolys *polys)
{
    if (polys->length == 0 && order == basis->order)
        return qe_hold(job, basis);
    qe_scope scope = qe_scope_open(job);
    const qe_ordering *inner = order == basis->order
                                   ? basis->run->table->layout->order
                                   : order_with_generators(job, basis->field, order);
    uint64_t work_before = job->work;
    const qe_run *run = qe_run_new(job, basis->field, qe_f4_basis, basis->run, inner,
                                   without_zeros(job, polys), basis->is_untraced);
    return qe_scope_keep(job, scope, basis_of_run(job, order, run, basis, work_before));
}

/* The array of leads identifies the basis in the cache, without keeping the whole run alive. */
qe_question qe_about_basis(qe_basis_topic topic, const qe_basis *basis,
                           const qe_mpoly *const *polys, size_t count)
{
    uint64_t hash = qe_mix(basis->hash, topic);
    for (size_t i = 0; i < count; i++)
        hash = qe_mix(hash, polys[i]->hash);
    return (qe_question){QE_SHELF_BASES, topic, basis->leads,       (const void *const *)polys,
                         count,          NULL,  qe_mpoly_key_equal, hash};
}

/* The memory that a cached question keeps alive, in units of the work that would make it. */
static uint64_t weight_of(const qe_question *question)
{
    uint64_t weight = WEIGHT_OF_AN_ENTRY;
    for (size_t i = 0; i < question->count; i++)
        weight += WEIGHT_OF_A_TERM * qe_mpoly_length(question->items[i]);
    return weight;
}

void qe_cache_truth(qe_job *job, const qe_question *question, bool truth)
{
    bool *answer = QE_NEW(job, bool, NULL);
    *answer = truth;
    qe_cache_put(job, question, answer, weight_of(question));
}

const qe_basis *qe_basis_extended(qe_job *job, const qe_basis *basis, const qe_mpolys *polys)
{
    qe_question question =
        qe_about_basis(basis->is_untraced ? QE_ASK_UNTRACED_EXTENSION : QE_ASK_EXTENSION, basis,
                       polys->items, polys->length);
    const qe_basis *larger = polys->length > 0 ? qe_cache_get(job, &question) : qe_hold(job, basis);
    if (larger == NULL) {
        larger = qe_basis_extended_in(job, basis, basis->order, polys);
        qe_cache_put(job, &question, larger, weight_of(&question) + larger->total_work);
    }
    return larger;
}

bool qe_basis_is_unit(const qe_basis *basis)
{
    return basis->length == 1 &&
           qe_monomial_degree(basis->run->table, support_of(basis, 0)->at[0]) == 0;
}

const ulong *qe_basis_lead(const qe_basis *basis, size_t index)
{
    QE_ASSERT(index < basis->length);
    return basis->leads + index * basis->order->vars->length;
}

static const void *monic_member(qe_job *job, const void *argument, size_t index)
{
    const qe_basis *basis = argument;
    size_t length = support_of(basis, index)->length;
    return qe_run_result(job, basis->run, basis->moduli_count + index, length, 0);
}

const qe_mpoly *qe_basis_member(qe_job *job, const qe_basis *basis, size_t index)
{
    if (basis->members->items[index] == NULL) {
        qe_scope scope = qe_scope_open(job);
        const qe_mpoly *member = monic_member(job, basis, index);
        basis->members->items[index] = qe_retain(qe_mpoly_normalised(job, member));
        qe_scope_close(job, scope);
    }
    return basis->members->items[index];
}

qe_mpolys *qe_basis_members(qe_job *job, const qe_basis *basis)
{
    qe_mpolys *members = qe_mpolys_new(job);
    for (size_t i = 0; i < basis->length; i++)
        qe_mpolys_push(job, members, qe_basis_member(job, basis, i));
    return members;
}

qe_mpolys *qe_basis_monic_members(qe_job *job, const qe_basis *basis)
{
    if (basis->run->exact != NULL) /* nothing is lifted, so threads can share the basis */
        return qe_run_parts(job, basis->length, monic_member, basis, NULL);
    qe_mpolys *members = qe_mpolys_new(job);
    for (size_t i = 0; i < basis->length; i++)
        qe_mpolys_push(job, members, monic_member(job, basis, i));
    return members;
}

const qe_mpoly *qe_basis_leading_coefficient(qe_job *job, const qe_basis *basis, size_t index,
                                             size_t main)
{
    qe_scope scope = qe_scope_open(job);
    const qe_support *support = support_of(basis, index);
    ulong *exponents = qe_exponents_new(job, basis->field, basis->order->vars);
    size_t length = 1;
    for (; length < support->length; length++) {
        qe_monomial_exponents(exponents, basis->run->table, support->at[length]);
        if (memcmp(exponents, qe_basis_lead(basis, index), main * sizeof(ulong)) != 0)
            break;
    }
    const qe_mpoly *terms =
        qe_run_result(job, basis->run, basis->moduli_count + index, length, main);
    return qe_scope_keep(job, scope, qe_mpoly_normalised(job, terms));
}

static const qe_run *divide(qe_job *job, const qe_basis *basis, const qe_mpolys *polys,
                            bool is_untraced)
{
    return qe_run_new(job, basis->field, qe_f4_remainders, basis->run,
                      basis->run->table->layout->order, polys, is_untraced);
}

const bool *qe_basis_contains_each(qe_job *job, const qe_basis *basis, const qe_mpolys *polys)
{
    bool *contained = QE_NEW_ARRAY(job, bool, polys->length);
    qe_scope scope = qe_scope_open(job);
    qe_mpolys *dividends = qe_mpolys_new(job);
    size_t *places = QE_NEW_ARRAY(job, size_t, polys->length);
    for (size_t i = 0; i < polys->length; i++) {
        qe_question question = qe_about_basis(QE_ASK_MEMBERSHIP, basis, polys->items + i, 1);
        const bool *known = qe_cache_get(job, &question);
        contained[i] = known != NULL ? *known : qe_mpoly_is_zero(polys->items[i]);
        if (known != NULL || contained[i] || basis->length == 0)
            continue;
        places[dividends->length] = i;
        qe_mpolys_push(job, dividends, polys->items[i]);
    }
    const qe_run *run = dividends->length > 0 ? divide(job, basis, dividends, true) : NULL;
    for (size_t i = 0; i < dividends->length; i++) {
        contained[places[i]] = run->supports->items[i]->length == 0;
        qe_question question = qe_about_basis(QE_ASK_MEMBERSHIP, basis, dividends->items + i, 1);
        qe_cache_truth(job, &question, contained[places[i]]);
    }
    qe_scope_close(job, scope);
    return contained;
}

bool qe_basis_contains_all(qe_job *job, const qe_basis *basis, const qe_mpolys *polys)
{
    return memchr(qe_basis_contains_each(job, basis, polys), false, polys->length) == NULL;
}

qe_mpolys *qe_basis_outside(qe_job *job, const qe_basis *basis, const qe_mpolys *polys)
{
    const bool *contained = qe_basis_contains_each(job, basis, polys);
    qe_mpolys *rest = qe_mpolys_new(job);
    for (size_t i = 0; i < polys->length; i++)
        if (!contained[i])
            qe_mpolys_push(job, rest, polys->items[i]);
    return rest;
}

qe_mpolys *qe_basis_members_outside(qe_job *job, const qe_basis *larger, const qe_basis *basis)
{
    return qe_basis_outside(job, basis, qe_basis_members(job, larger));
}

const qe_mpoly *qe_basis_remainder(qe_job *job, const qe_basis *basis, const qe_mpoly *p,
                                   size_t most_terms)
{
    if (basis->length == 0 || qe_mpoly_is_zero(p))
        return qe_mpoly_length(p) <= most_terms ? qe_mpoly_normalised(job, p) : NULL;
    qe_scope scope = qe_scope_open(job);
    const qe_run *run = divide(job, basis, qe_mpolys_of(job, p), false);
    size_t length = run->supports->items[0]->length;
    const qe_mpoly *remainder = NULL;
    if (length <= most_terms)
        remainder = qe_mpoly_normalised(job, qe_run_result(job, run, 0, length, 0));
    return qe_scope_keep(job, scope, remainder);
}

qe_mpolys *qe_basis_remainders(qe_job *job, const qe_basis *basis, const qe_mpolys *polys)
{
    qe_mpolys *remainders = qe_mpolys_new(job);
    qe_scope scope = qe_scope_open(job);
    const qe_run *run = polys->length > 0 ? divide(job, basis, polys, false) : NULL;
    for (size_t i = 0; i < polys->length; i++)
        qe_mpolys_push(job, remainders,
                       qe_run_result(job, run, i, run->supports->items[i]->length, 0));
    qe_scope_close(job, scope);
    return remainders;
}

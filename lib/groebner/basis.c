#include "groebner/basis.h"

#include <string.h>

#include "base/random.h"
#include "groebner/run.h"
#include "runtime/schedule.h"

static void destroy(void *object)
{
    qe_basis *basis = object;
    for (size_t i = 0; basis->members != NULL && i < basis->length; i++)
        qe_release(basis->members[i]);
    qe_release(basis->members);
    qe_release(basis->leads);
    qe_release(basis->run);
    qe_release(basis->order);
}

/* To the kernel the generators of an algebraic tower are variables, in the last blocks, and the
 * moduli are equations. As those are irreducible, the other members of a reduced basis are the
 * basis over the tower. With transcendentals it uses the field's own arithmetic instead. */
static size_t kernel_moduli(const qe_field *field)
{
    return qe_field_has_transcendentals(field) ? 0 : field->moduli->length;
}

static const qe_ordering *kernel_order(qe_job *job, const qe_field *field, const qe_ordering *order)
{
    for (size_t i = 0; i < kernel_moduli(field); i++)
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
    return basis->run->supports->items[basis->hidden + index];
}

static const qe_basis *wrap(qe_job *job, const qe_ordering *order, const qe_run *run,
                            const qe_basis *parent, uint64_t work_before)
{
    qe_basis *basis = QE_NEW(job, qe_basis, destroy);
    basis->run_work = job->work - work_before;
    basis->whole_work = basis->run_work + (parent != NULL ? parent->whole_work : 0);
    basis->hash = qe_mix(0, job->work);
    basis->is_untraced = parent != NULL && parent->is_untraced;
    basis->field = run->field;
    basis->order = qe_retain(order);
    basis->run = qe_retain(run);
    if (kernel_moduli(run->field) > 0 &&
        qe_monomial_degree(run->table, support_of(basis, 0)->at[0]) > 0)
        basis->hidden = run->field->moduli->length;
    basis->length = run->supports->length - basis->hidden;
    basis->members = qe_retain(QE_NEW_ARRAY(job, const qe_mpoly *, basis->length));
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
    qe_mpolys_append(job, inputs, qe_mpolys_slice(job, field->moduli, 0, kernel_moduli(field)));
    uint64_t work_before = job->work;
    const qe_run *run =
        qe_run_new(job, field, goal, NULL, kernel_order(job, field, order), inputs, false);
    return qe_scope_keep(job, scope, wrap(job, order, run, NULL, work_before));
}

const qe_basis *qe_basis_new(qe_job *job, const qe_field *field, const qe_ordering *order,
                             const qe_mpolys *polys)
{
    return start(job, field, qe_f4_basis, order, polys);
}

/* The same basis with another run, and with members only if it is given room for them. */
static qe_basis *twin(qe_job *job, const qe_basis *basis, const qe_run *run,
                      const qe_mpoly **members)
{
    qe_basis *copy = QE_NEW(job, qe_basis, destroy);
    *copy = *basis;
    copy->run = qe_retain(run);
    copy->members = qe_retain(members);
    copy->is_untraced |= members == NULL;
    qe_retain(copy->order);
    qe_retain(copy->leads);
    for (size_t i = 0; members != NULL && i < basis->length; i++)
        members[i] = qe_retain(basis->members[i]);
    return copy;
}

const qe_basis *qe_basis_copy(qe_job *job, const qe_basis *basis)
{
    const qe_run *run = qe_run_copy(job, basis->run);
    return twin(job, basis, run, QE_NEW_ARRAY(job, const qe_mpoly *, basis->length));
}

const qe_basis *qe_basis_untraced(qe_job *job, const qe_basis *basis)
{
    return basis->is_untraced ? basis : twin(job, basis, basis->run, NULL);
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
    size_t count = qe_basis_count_without(basis, basis->order->vars->length - order->vars->length);
    qe_mpolys *members = qe_mpolys_new(job);
    for (size_t i = 0; i < count; i++)
        qe_mpolys_push(job, members, qe_basis_member(job, basis, i));
    /* With a generator, a normalised member need not be monic in this order. */
    return start(job, basis->field, kernel_moduli(basis->field) > 0 ? qe_f4_basis : qe_f4_adopt,
                 order, members);
}

const qe_basis *qe_basis_extended_in(qe_job *job, const qe_basis *basis, const qe_ordering *order,
                                     const qe_mpolys *polys)
{
    if (polys->length == 0 && order == basis->order)
        return qe_hold(job, basis);
    qe_scope scope = qe_scope_open(job);
    const qe_ordering *inner = order == basis->order ? basis->run->table->layout->order
                                                     : kernel_order(job, basis->field, order);
    uint64_t work_before = job->work;
    const qe_run *run = qe_run_new(job, basis->field, qe_f4_basis, basis->run, inner,
                                   without_zeros(job, polys), basis->is_untraced);
    return qe_scope_keep(job, scope, wrap(job, order, run, basis, work_before));
}

/* The subject is the array of leads. It stands for the basis without keeping all of it alive. */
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
    enum { OF_AN_ENTRY = 2000, OF_A_TERM = 100 };
    uint64_t weight = OF_AN_ENTRY;
    for (size_t i = 0; i < question->count; i++)
        weight += OF_A_TERM * qe_mpoly_length(question->items[i]);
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
        qe_cache_put(job, &question, larger, weight_of(&question) + larger->whole_work);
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
    return basis->leads + index * basis->order->vars->length;
}

static const qe_mpoly *monic_member(qe_job *job, const qe_basis *basis, size_t index)
{
    return qe_run_result(job, basis->run, basis->hidden + index, support_of(basis, index)->length,
                         0);
}

const qe_mpoly *qe_basis_member(qe_job *job, const qe_basis *basis, size_t index)
{
    if (basis->members[index] == NULL) {
        qe_scope scope = qe_scope_open(job);
        const qe_mpoly *member = monic_member(job, basis, index);
        basis->members[index] = qe_retain(qe_mpoly_normalised(job, member));
        qe_scope_close(job, scope);
    }
    return basis->members[index];
}

qe_mpolys *qe_basis_members(qe_job *job, const qe_basis *basis)
{
    qe_mpolys *members = qe_mpolys_new(job);
    for (size_t i = 0; i < basis->length; i++)
        qe_mpolys_push(job, members, qe_basis_member(job, basis, i));
    return members;
}

static const void *convert_member(qe_job *job, const void *basis, size_t index)
{
    return monic_member(job, basis, index);
}

qe_mpolys *qe_basis_monic_members(qe_job *job, const qe_basis *basis)
{
    if (basis->run->exact != NULL) /* then nothing is lifted, and the basis does not change */
        return qe_run_parts(job, basis->length, convert_member, basis, NULL);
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
    const qe_mpoly *terms = qe_run_result(job, basis->run, basis->hidden + index, length, main);
    return qe_scope_keep(job, scope, qe_mpoly_normalised(job, terms));
}

static const qe_run *divide(qe_job *job, const qe_basis *basis, const qe_mpolys *polys,
                            bool is_untraced)
{
    return qe_run_new(job, basis->field, qe_f4_remainders, basis->run,
                      basis->run->table->layout->order, polys, is_untraced);
}

static size_t remainder_length(const qe_run *run, size_t index)
{
    return run->supports->items[index]->length;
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
        contained[places[i]] = remainder_length(run, i) == 0;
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
    size_t length = remainder_length(run, 0);
    const qe_mpoly *remainder = NULL;
    if (length <= most_terms)
        remainder = qe_mpoly_normalised(job, qe_run_result(job, run, 0, length, 0));
    return qe_scope_keep(job, scope, remainder);
}

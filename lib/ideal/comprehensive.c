/* Kapur, Sun and Wang's recursion: a basis serves wherever the leading coefficients of its minimal
 * Dickson basis do not vanish, and is extended by each of their factors for the rest. */
#include "ideal/comprehensive.h"

#include "ideal/closure.h"
#include "ideal/ideal.h"

typedef struct {
    size_t main; /* the number of unknowns */
    const qe_ordering *parameters;
    qe_segment_list *segments;
    const qe_segment_rival *rival;
    uint64_t start; /* the job's work when the system was begun, modulo 2^64 */
} partitioning;

/* The parameter values where `zero` vanishes and none of `nonzero` does. */
typedef struct {
    const qe_basis *zero;
    const qe_mpolys *nonzero;
} region;

static const qe_node *describe(qe_job *job, region r)
{
    return qe_and(job, qe_basis_equations(job, r.zero),
                  qe_literals(job, QE_KIND_AND, r.nonzero, QE_RELATION_NE));
}

static qe_segment *add_segment(qe_job *job, const partitioning *s, const qe_node *condition,
                               size_t room)
{
    qe_segment *segment = qe_record_new(job, sizeof *segment + room * sizeof(size_t), 3);
    segment->condition = qe_retain(condition);
    qe_segment_list_push(job, s->segments, segment);
    return segment;
}

/* Adds the part of a region that lies outside V(conditions), where there is no solution. */
static void add_unsolvable(qe_job *job, const partitioning *s, region r, const qe_basis *conditions)
{
    const qe_mpolys *added = qe_basis_members_outside(job, conditions, r.zero);
    bool exists = false;
    QE_EACH (const qe_mpoly, condition, added)
        exists = exists || qe_has_point(job, r.zero, qe_mpolys_with(job, r.nonzero, condition));
    if (exists)
        add_segment(
            job, s,
            qe_and(job, describe(job, r), qe_literals(job, QE_KIND_OR, added, QE_RELATION_NE)), 0);
}

/* One member for each minimal lead: the first, whose leading coefficient is the least. */
static qe_indices dickson_basis(qe_job *job, const qe_basis *basis, size_t main)
{
    qe_indices minimal = qe_minimal_members(job, basis, main);
    size_t count = 0;
    for (size_t i = 0; i < minimal.count; i++)
        if (count == 0 || !qe_same_lead(basis, minimal.at[count - 1], minimal.at[i], main))
            minimal.at[count++] = minimal.at[i];
    minimal.count = count;
    return minimal;
}

/* The factors of the members' leading coefficients that may vanish on the region. */
static const qe_mpolys *critical_factors(qe_job *job, const partitioning *s, const qe_basis *basis,
                                         qe_indices members, region r)
{
    qe_mpolys *factors = qe_mpolys_new(job);
    for (size_t i = 0; i < members.count; i++) {
        const qe_mpoly *lead = qe_basis_leading_coefficient(job, basis, members.at[i], s->main);
        QE_EACH (const qe_mpoly, factor, qe_mpoly_factors(job, lead))
            if (!qe_mpolys_contain(r.nonzero, factor))
                qe_mpolys_add_new(job, factors, factor);
    }
    return qe_mpolys_sorted(job, factors, qe_mpoly_compare);
}

static void add_stable(qe_job *job, const partitioning *s, region r, const qe_basis *basis,
                       qe_indices members)
{
    if (!qe_has_point(job, r.zero, r.nonzero))
        return;
    qe_segment *segment = add_segment(job, s, describe(job, r), members.count);
    segment->basis = qe_retain(basis);
    for (; segment->count < members.count; segment->count++)
        segment->members[segment->count] = members.at[segment->count];
}

static void partition(qe_job *job, const partitioning *s, region r, const qe_basis *basis);

typedef struct {
    const qe_basis *basis;
    const qe_mpolys *equation;
} extension;

static const void *extend(qe_job *job, const void *argument)
{
    const extension *e = argument;
    return qe_basis_extended(job, e->basis, e->equation);
}

static void descend(qe_job *job, const partitioning *s, region r, const extension *e)
{
    bool rival_won = false;
    const void *result =
        s->rival == NULL
            ? extend(job, e)
            : s->rival->race(job, s->rival, qe_basis_members(job, r.zero),
                             (qe_runner){"segment", extend, e}, job->work - s->start, &rival_won);
    if (rival_won)
        add_segment(job, s, describe(job, r), 0)->answer = qe_retain(result);
    else
        partition(job, s, r, result);
}

/* What a stable segment leaves of a region: where some critical factor vanishes. */
typedef struct {
    const partitioning *whole;
    region region;
    const qe_basis *basis;
    const qe_mpolys *factors;
} remainder_of_region;

/* The segments on which one factor is the first to vanish. */
static const void *on_factor(qe_job *job, const void *argument, size_t index)
{
    const remainder_of_region *rest = argument;
    partitioning s = *rest->whole;
    s.segments = qe_segment_list_new(job);
    const qe_basis *zero = rest->region.zero, *basis = rest->basis;
    if (qe_is_forked(job, argument)) {
        zero = qe_basis_copy(job, zero);
        basis = qe_basis_copy(job, basis);
        s.start -= job->owner->work;
    }
    const qe_mpolys *equation = qe_mpolys_of(job, rest->factors->items[index]);
    region next = {
        qe_basis_extended(job, zero, equation),
        qe_mpolys_join(job, rest->region.nonzero, qe_mpolys_slice(job, rest->factors, 0, index))};
    if (qe_has_point(job, next.zero, next.nonzero))
        descend(job, &s, next, &(extension){basis, equation});
    return s.segments;
}

/* `basis` is that of the system and the region's equations. */
static void partition(qe_job *job, const partitioning *s, region r, const qe_basis *basis)
{
    qe_descend(job);
    qe_count(job, QE_COUNT_CASES);
    const qe_basis *conditions = qe_basis_eliminated(job, basis, s->parameters);
    add_unsolvable(job, s, r, conditions);
    if (!qe_has_point(job, conditions, r.nonzero))
        return;
    qe_indices members = dickson_basis(job, basis, s->main);
    const qe_mpolys *factors = critical_factors(job, s, basis, members, r);
    add_stable(job, s, (region){conditions, qe_mpolys_join(job, r.nonzero, factors)}, basis,
               members);

    remainder_of_region rest = {s, {conditions, r.nonzero}, basis, factors};
    qe_parts cases = qe_parts_of(job, factors->length, on_factor, &rest, NULL);
    QE_EACH_RESULT (job, qe_segment_list, segments, &cases)
        qe_segment_list_append(job, s->segments, segments);
}

const qe_segment_list *qe_comprehensive_system(qe_job *job, const qe_field *field,
                                               const qe_ordering *unknowns, const qe_mpolys *polys,
                                               const qe_segment_rival *rival)
{
    qe_scope scope = qe_scope_open(job);
    const qe_vars *parameters = qe_vars_outside(job, qe_mpolys_vars(job, polys), unknowns->set);
    partitioning s = {unknowns->vars->length, qe_ordering_graded(job, parameters),
                      qe_segment_list_new(job), rival, job->work};
    region everywhere = {qe_basis_new(job, field, s.parameters, qe_mpolys_new(job)),
                         qe_mpolys_new(job)};
    partition(job, &s, everywhere,
              qe_basis_new(job, field, qe_ordering_completed(job, unknowns, parameters), polys));
    return qe_scope_keep(job, scope, s.segments);
}

const qe_mpolys *qe_segment_polys(qe_job *job, const qe_field *field, const qe_segment *segment)
{
    if (segment->basis == NULL)
        return qe_mpolys_of(job, qe_mpoly_int(job, field, 1));
    qe_mpolys *polys = qe_mpolys_new(job);
    for (size_t i = 0; i < segment->count; i++)
        qe_mpolys_push(job, polys, qe_basis_member(job, segment->basis, segment->members[i]));
    return polys;
}

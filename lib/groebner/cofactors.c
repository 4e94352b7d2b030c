/* F4 tracks cofactors as more columns of its matrices.
 *
 * Each f becomes e*f + t^(d + 1), where d is its degree. The marker e is greater than all other
 * variables, and the tag t is a new variable for f alone. Every row is then e times a polynomial,
 * plus the tags times its cofactors. The tag's exponent gives a row the degree of its products of
 * cofactors and generators. F4 takes rows by degree, so that keeps the cofactors' degrees low.
 *
 * The member gets a tag too, and is divided by the rows so far after each matrix. Once its
 * remainder has no marker, the tags in that are the relation that is wanted.
 *
 * Over QQ the trace of the run is replayed modulo as many primes as the one result needs. */
#include "groebner/cofactors.h"

#include "groebner/run.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"

static const qe_mpoly *marked(qe_job *job, const qe_mpoly *p, const qe_var *marker)
{
    return qe_mpoly_mul(job, p, qe_mpoly_var(job, p->field, marker));
}

/* The remainder of the last row, or NULL if that keeps the marker. */
static const qe_mpoly *relation(qe_job *job, const qe_field *field, const qe_vars_list *blocks,
                                const qe_mpolys *rows)
{
    const qe_run *run =
        qe_run_new(job, field, qe_f4_relation, NULL, qe_ordering_new(job, blocks), rows, false);
    return run->supports->length > 0
               ? qe_run_result(job, run, 0, run->supports->items[0]->length, 0)
               : NULL;
}

/* The same over an algebraic tower, whose generators are variables, and whose moduli need no tags.
 */
static const qe_mpoly *relation_over_tower(qe_job *job, const qe_field *field, qe_vars_list *blocks,
                                           const qe_mpolys *rows, const qe_var *marker)
{
    qe_mpolys *flat = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, modulus, field->moduli)
        qe_mpolys_push(job, flat, marked(job, modulus, marker));
    QE_EACH (const qe_mpoly, row, rows)
        qe_mpolys_push(job, flat, qe_mpoly_flat(job, row));
    qe_vars_list_push(job, blocks, field->generators);
    const qe_mpoly *row = relation(job, qe_prime_subfield(field), blocks, flat);
    return row != NULL ? qe_mpoly_raised(job, field, row) : NULL;
}

const qe_mpolys *qe_cofactors(qe_job *job, const qe_mpoly *member, const qe_mpolys *generators,
                              const qe_vars *vars)
{
    const qe_field *field = member->field;
    const qe_var *marker = qe_var_fresh(job);
    qe_vars *tags = qe_vars_new(job);
    qe_mpolys *rows = qe_mpolys_new(job), *cofactors = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, f, qe_mpolys_with(job, generators, member)) {
        qe_vars_push(job, tags, qe_var_fresh(job));
        const qe_mpoly *tag =
            qe_mpoly_pow(job, qe_mpoly_var(job, field, qe_vars_last(tags)), f->degree + 1);
        qe_mpolys_push(job, rows, qe_mpoly_add(job, marked(job, f, marker), tag));
    }
    qe_vars_list *blocks = qe_vars_list_pair(job, qe_vars_of(job, marker), vars);
    qe_vars_list_push(job, blocks, tags);
    const qe_mpoly *row = field->base == NULL || qe_field_has_transcendentals(field)
                              ? relation(job, field, blocks, rows)
                              : relation_over_tower(job, field, blocks, rows, marker);
    if (row == NULL)
        return NULL;
    const qe_mpoly *own = qe_mpoly_coefficient(job, row, qe_vars_last(tags), member->degree + 1);
    const qe_mpoly *scale = qe_mpoly_neg(job, qe_mpoly_inverse(job, own));
    for (size_t i = 0; i < generators->length; i++)
        qe_mpolys_push(job, cofactors,
                       qe_mpoly_mul(job, scale,
                                    qe_mpoly_coefficient(job, row, tags->items[i],
                                                         generators->items[i]->degree + 1)));
    return cofactors;
}

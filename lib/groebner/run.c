/* Converts polynomials to F4's form and back, and chooses between exact and modular runs. */
#include "groebner/run.h"

#include "base/sort.h"
#include "modular/primes.h"
#include "poly/terms.h"
#include "runtime/schedule.h"

/* A run over QQ is first tried exactly, with this much work. Up to there exact arithmetic is as
 * quick as a few primes, and its result is proved. */
enum { EXACT_ALLOWANCE = 150000 };

typedef struct {
    const qe_monomials *table;
    const qe_support *support;
} term_order;

static int greater_term_first(const void *context, uint32_t a, uint32_t b)
{
    const term_order *terms = context;
    const qe_monomials *table = terms->table;
    return qe_monomial_compare(table->layout, qe_monomial(table, terms->support->at[b]),
                               qe_monomial(table, terms->support->at[a]));
}

/* Enters the monomials of `p` in the table, and returns them in the order that `p` has them in. */
static const qe_support *enter_monomials(qe_job *job, qe_monomials *table, const qe_mpoly *p)
{
    const qe_ordering *order = table->layout->order;
    const qe_vars *vars =
        p->field->base != NULL ? qe_vars_join(job, p->vars, p->field->generators) : p->vars;
    size_t count = vars->length;
    size_t *positions = QE_NEW_ARRAY(job, size_t, count);
    for (size_t i = 0; i < count; i++)
        positions[i] = qe_ordering_position(order, vars->items[i]);
    ulong *own = qe_exponents_new(job, p->field, p->vars),
          *exponents = QE_NEW_ARRAY(job, ulong, order->vars->length);
    qe_support *support = qe_support_new(job, qe_mpoly_length(p));
    for (uint32_t term = 0; term < support->length; term++) {
        fmpz_mpoly_get_term_exp_ui(own, p->numerator, term, p->ring);
        for (size_t i = 0; i < count; i++)
            exponents[positions[i]] = own[i];
        support->at[term] = qe_monomial_from_exponents(job, table, exponents);
    }
    return support;
}

static void enter_poly(qe_job *job, qe_monomials *table, qe_sparse polys, const qe_mpoly *p)
{
    QE_ASSERT(!qe_mpoly_is_zero(p));
    qe_scope scope = qe_scope_open(job);
    const qe_support *unsorted = enter_monomials(job, table, p);
    const uint32_t *sorted = qe_sorted_indices(job, unsorted->length, greater_term_first,
                                               &(term_order){table, unsorted});
    qe_support *support = qe_support_new(job, unsorted->length);
    qe_integers *coefficients = qe_integers_new(job, unsorted->length);
    for (uint32_t i = 0; i < support->length; i++) {
        support->at[i] = unsorted->at[sorted[i]];
        fmpz_set(coefficients->at + i, p->numerator->coeffs + sorted[i]);
    }
    if (qe_field_is_modular(p->field) && !qe_is_word_prime(p->field->characteristic))
        qe_make_monic(job, coefficients, p->field->characteristic);
    qe_sparse_push(job, polys, support, coefficients);
    qe_scope_close(job, scope);
}

/* The same over a field with transcendentals: `p` is made monic, and keeps its own coefficients. */
static void enter_terms(qe_job *job, qe_monomials *table, qe_sparse polys, const qe_mpoly *p)
{
    qe_scope scope = qe_scope_open(job);
    const qe_ordering *order = table->layout->order;
    const qe_mpoly *lead = qe_mpoly_terms(job, p, order)->coefficients->items[0];
    const qe_terms *terms =
        qe_mpoly_terms(job, qe_mpoly_mul(job, p, qe_mpoly_inverse(job, lead)), order);
    qe_support *support = qe_support_new(job, terms->coefficients->length);
    for (uint32_t i = 0; i < support->length; i++)
        support->at[i] = qe_monomial_from_exponents(job, table, qe_term_exponents(terms, i));
    qe_sparse_push(job, polys, support, terms->coefficients);
    qe_scope_close(job, scope);
}

/* Monic images modulo a word prime, which is unlucky if it divides a leading coefficient. */
static qe_coeff_arrays *residues(qe_job *job, const qe_coeff_arrays *polys, ulong prime)
{
    qe_coeff_arrays *images = qe_coeff_arrays_new(job);
    nmod_t mod;
    nmod_init(&mod, prime);
    QE_EACH (const qe_integers, integers, polys) {
        ulong lead = fmpz_fdiv_ui(integers->at, prime);
        if (lead == 0)
            qe_unwind(job, QE_UNLUCKY);
        ulong inverse = n_invmod(lead, prime);
        uint32_t *image = QE_NEW_ARRAY(job, uint32_t, integers->length);
        for (size_t i = 0; i < integers->length; i++)
            image[i] = (uint32_t)nmod_mul(fmpz_fdiv_ui(integers->at + i, prime), inverse, mod);
        qe_spend(job, integers->length * (10 + (size_t)fmpz_size(integers->at)));
        qe_coeff_arrays_push(job, images, image);
    }
    return images;
}

/* The coefficients of a modular run's sources modulo one of the job's primes. */
static qe_coeff_arrays *source_images(qe_job *job, const qe_modular_run *run, size_t prime_index)
{
    qe_coeff_arrays *own = residues(job, run->inputs, qe_random_prime(job, prime_index));
    if (run->parent == NULL)
        return own;
    return qe_coeff_arrays_join(job, qe_run_image(job, run->parent, prime_index), own);
}

typedef struct {
    const qe_f4_trace *trace;
    const qe_image_list *sources;
    const uint32_t *primes;
} replays;

static const void *replay(qe_job *job, const void *argument, size_t index)
{
    const replays *r = argument;
    return qe_trace_replay(job, r->trace, r->sources->items[index], r->primes[index]);
}

static void add_images(qe_job *job, const qe_modular_run *run, size_t count)
{
    QE_ASSERT(run->trace != NULL);
    qe_scope scope = qe_scope_open(job);
    size_t first = run->images->length;
    qe_image_list *sources = qe_image_list_new(job);
    /* The last prime goes first, so that the parent replays all its missing primes at once. */
    for (size_t next = count; next-- > first;)
        qe_image_list_insert(job, sources, 0, source_images(job, run, next));
    replays r = {run->trace, sources, job->primes + first};
    qe_image_list_append(job, run->images, qe_run_parts(job, count - first, replay, &r, NULL));
    qe_scope_close(job, scope);
}

const qe_coeff_arrays *qe_run_image(qe_job *job, const qe_run *run, size_t prime_index)
{
    qe_descend(job);
    if (run->exact != NULL)
        return residues(job, run->exact, qe_random_prime(job, prime_index));
    if (run->modular->images->length <= prime_index)
        add_images(job, run->modular, prime_index + 1);
    return run->modular->images->items[prime_index];
}

const qe_run *qe_run_copy(qe_job *job, const qe_run *run)
{
    qe_descend(job);
    if (run == NULL || run->exact != NULL)
        return run;
    const qe_modular_run *old = run->modular;
    qe_run *copy = QE_RECORD(job, qe_run, 5);
    *copy = (qe_run){qe_retain(run->field), qe_retain(run->table), qe_retain(run->supports), NULL,
                     NULL};
    qe_modular_run *own = copy->modular = qe_retain(QE_RECORD(job, qe_modular_run, 5));
    own->parent = qe_retain(qe_run_copy(job, old->parent));
    own->inputs = qe_retain(old->inputs);
    own->trace = qe_retain(old->trace);
    own->images = qe_retain(qe_image_list_copy(job, old->images));
    return copy;
}

typedef struct {
    const qe_field *field;
    qe_f4_goal *goal;
    const qe_run *parent;
    qe_monomials *table; /* an attempt that fails only adds to it */
    qe_sparse inputs;
} request;

/* Runs F4, gives `run` the supports of the results, and returns their coefficients. */
static qe_coeff_arrays *compute(qe_job *job, qe_run *run, const request *r,
                                qe_coeff_arrays *coefficients, const fmpz_t characteristic,
                                const qe_image_list *checks)
{
    const qe_support_list *known =
        r->parent != NULL ? r->parent->supports : qe_support_list_new(job);
    qe_f4_input input = {r->table,
                         {qe_support_list_join(job, known, r->inputs.supports), coefficients},
                         known->length,
                         {characteristic, qe_field_has_transcendentals(r->field) ? r->field : NULL},
                         run->modular != NULL ? run->modular->trace : NULL,
                         checks};
    qe_sparse results = r->goal(job, &input);
    run->field = qe_retain(r->field);
    run->table = qe_retain(qe_monomials_used(job, r->table, results.supports));
    run->supports = qe_retain(results.supports);
    return results.coefficients;
}

static const void *run_exactly(qe_job *job, const void *argument)
{
    const request *r = argument;
    const fmpz *p = r->field->characteristic;
    qe_run *run = QE_RECORD(job, qe_run, 5);
    qe_coeff_arrays *coefficients =
        r->parent ? qe_coeff_arrays_copy(job, r->parent->exact) : qe_coeff_arrays_new(job);
    qe_coeff_arrays_append(job, coefficients,
                           qe_is_word_prime(p) && !qe_field_has_transcendentals(r->field)
                               ? residues(job, r->inputs.coefficients, fmpz_get_ui(p))
                               : r->inputs.coefficients);
    run->exact = qe_retain(compute(job, run, r, coefficients, p, qe_image_list_new(job)));
    return run;
}

/* F4 runs modulo the first prime. Each of its matrices is reduced modulo the other primes too, and
 * must give results with the same supports there, or else one of the primes is unlucky. */
static const qe_run *run_modulo_primes(qe_job *job, const request *r, bool is_untraced)
{
    const fmpz prime = qe_random_prime(job, 0);
    qe_run *run = QE_RECORD(job, qe_run, 5);
    qe_modular_run *m = run->modular = qe_retain(QE_RECORD(job, qe_modular_run, 5));
    m->parent = qe_retain(r->parent);
    m->inputs = qe_retain(r->inputs.coefficients);
    m->trace = is_untraced ? NULL : qe_retain(qe_f4_trace_new(job));
    qe_image_list *checks = qe_image_list_new(job);
    for (size_t i = 1; i < qe_agreeing_primes(job); i++)
        qe_image_list_push(job, checks, source_images(job, m, i));
    qe_coeff_arrays *sources = source_images(job, m, 0);
    m->images = qe_retain(qe_image_list_of(job, compute(job, run, r, sources, &prime, checks)));
    size_t count = run->supports->length; /* the results are the last sources that were added */
    QE_EACH (const qe_coeff_arrays, all, checks)
        qe_image_list_push(job, m->images,
                           qe_coeff_arrays_slice(job, all, all->length - count, all->length));
    job->probable = true;
    return run;
}

const qe_run *qe_run_new(qe_job *job, const qe_field *field, qe_f4_goal *goal, const qe_run *parent,
                         const qe_ordering *order, const qe_mpolys *polys, bool is_untraced)
{
    qe_step outer = qe_begin_step(job, "Groebner bases");
    qe_scope scope = qe_scope_open(job);
    qe_monomials *table =
        parent ? qe_monomials_copy(job, parent->table, order) : qe_monomials_new(job, order);
    bool is_function_field = qe_field_has_transcendentals(field);
    qe_spend(job, QE_WORK_OF_RUN);
    request r = {field, goal, parent, table, qe_sparse_new(job)};
    QE_EACH (const qe_mpoly, p, polys)
        (is_function_field ? enter_terms : enter_poly)(job, table, r.inputs, p);

    const qe_run *run = NULL;
    if (qe_field_is_modular(field) || is_function_field || job->session->certify)
        run = run_exactly(job, &r);
    else if (parent == NULL || parent->exact != NULL)
        run = qe_attempt(job, EXACT_ALLOWANCE, run_exactly, &r);
    if (run == NULL)
        run = run_modulo_primes(job, &r, is_untraced);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, run);
}

static const qe_integers *result_coefficients(qe_job *job, const qe_run *run, size_t index,
                                              size_t length)
{
    if (run->exact == NULL)
        return qe_lift(job, run, index, length);
    if (!qe_is_word_prime(run->field->characteristic))
        return run->exact->items[index];
    const uint32_t *words = run->exact->items[index];
    qe_integers *integers = qe_integers_new(job, length);
    for (size_t i = 0; i < length; i++)
        fmpz_set_ui(integers->at + i, words[i]);
    return integers;
}

static const qe_mpoly *sum_of_terms(qe_job *job, const qe_run *run, size_t index, size_t length,
                                    size_t skipped)
{
    const qe_vars *vars = run->table->layout->order->vars;
    ulong *exponents = qe_exponents_new(job, run->field, vars);
    qe_mpolys *monomials = qe_mpolys_new(job);
    for (size_t term = 0; term < length; term++) {
        qe_monomial_exponents(exponents, run->table, run->supports->items[index]->at[term]);
        _nmod_vec_zero(exponents, (slong)skipped);
        qe_mpolys_push(job, monomials, qe_mpoly_monomial(job, run->field, vars, exponents));
    }
    return qe_mpoly_dot(job, run->field, monomials, run->exact->items[index]);
}

const qe_mpoly *qe_run_result(qe_job *job, const qe_run *run, size_t index, size_t length,
                              size_t skipped)
{
    QE_ASSERT(length <= run->supports->items[index]->length);
    qe_scope scope = qe_scope_open(job);
    if (qe_field_has_transcendentals(run->field))
        return qe_scope_keep(job, scope, sum_of_terms(job, run, index, length, skipped));
    const qe_ordering *order = run->table->layout->order;
    const qe_vars *vars = order->set;
    if (run->field->base != NULL)
        vars = qe_vars_outside(job, vars, qe_vars_set(job, run->field->generators));
    size_t count = order->vars->length, *slots = QE_NEW_ARRAY(job, size_t, count);
    for (size_t i = 0; i < count; i++)
        slots[i] = i < vars->length ? qe_vars_find(vars, order->vars->items[i]) : i;

    const qe_support *support = run->supports->items[index];
    const qe_integers *coefficients = result_coefficients(job, run, index, length);
    ulong *own = qe_exponents_new(job, run->field, order->vars),
          *exponents = qe_exponents_new(job, run->field, vars);
    qe_mpoly *result = qe_mpoly_draft(job, run->field, vars);
    fmpz_mpoly_fit_length(result->numerator, (slong)length, result->ring);
    for (size_t term = 0; term < length; term++) {
        qe_monomial_exponents(own, run->table, support->at[term]);
        for (size_t i = skipped; i < count; i++)
            exponents[slots[i]] = own[i];
        qe_mpoly_push(job, result, coefficients->at + term, exponents);
    }
    if (length > 0)
        fmpz_set(result->denominator, coefficients->at);
    qe_mpoly_sort(job, result);
    return qe_scope_keep(job, scope, qe_mpoly_finish(job, result));
}

/* Ierardi's Theorem 3.4: cut with more and more generic hyperplanes, and test each section for an
 * isolated solution. The tests are exact, or else are numerical trials that vote. */
#include "closed/ierardi/decide.h"

#include <math.h>

#include "base/random.h"
#include "base/sort.h"
#include "closed/ierardi/family.h"
#include "closed/ierardi/isolated.h"
#include "runtime/schedule.h"

enum {
    SAFETY_BITS = 10, /* a trial errs with at most 2^-10, so a majority of a few is very sure */
    MOST_SAFETY_BITS = 40, /* a field is enlarged for no more, since its arithmetic gets slower */
    SMALL_CHOICE_BITS = 4, /* of the cheap first choices of an exact search */
    WORD_PRIME_BITS = 61,  /* over QQ, each trial draws a prime of this size */
    PRIME_GAP_BITS = 6,    /* about one number in 2^6 of that size is prime */
    COSTLIEST_FAMILY = 500000, /* beyond this, one choice of indeterminates is far quicker */
    HIDDEN_FACTORS = 16,       /* unlucky primes to allow for, beyond those that the input shows */
};

typedef struct {
    qe_chooser chooser;
    bool is_numeric;
    bool wants_dimension; /* or else any solution will do */
} procedure;

typedef struct {
    slong cuts;         /* the most after which a solution was found, or -1 */
    bool is_exhaustive; /* every solution was tested, whatever the choices */
} finding;

static qe_verdict test(qe_job *job, const procedure *p, const qe_section *section)
{
    if (section->unknowns->length == 0)
        return (qe_verdict){section->equations->length == 0 && !qe_mpoly_is_zero(section->nonzero),
                            true};
    qe_squared system = qe_section_squared(job, section, &p->chooser);
    if (p->is_numeric)
        return qe_test_numerically(job, &system);
    return qe_test_exactly(job, &system);
}

/* Tests after no cut, then one, and so on. Once the square system has finitely many solutions, all
 * of them have been tested, and more cuts would find nothing. */
static finding search(qe_job *job, const procedure *p, qe_section section)
{
    finding found = {-1, false};
    for (slong cuts = 0;; cuts++, section = qe_section_cut(job, &section, &p->chooser)) {
        if (!qe_section_may_be_finite(job, &section))
            continue;
        qe_verdict verdict = test(job, p, &section);
        found.cuts = verdict.is_solved ? cuts : found.cuts;
        found.is_exhaustive = verdict.is_finite && cuts == 0;
        if (verdict.is_finite || (verdict.is_solved && !p->wants_dimension))
            return found;
    }
}

/* An exact test that finds a solution has proved it, with any choices. So a cheap choice goes
 * first, and generic ones are needed only to show that there is none. */
static slong search_exactly(qe_job *job, const qe_system *system, bool wants_dimension)
{
    qe_section section = qe_section_of(job, system);
    finding found = search(job, &(procedure){{SMALL_CHOICE_BITS, NULL}, false, false}, section);
    if (found.is_exhaustive || (found.cuts >= 0 && !wants_dimension))
        return found.cuts;
    if (job->session->certify && !wants_dimension &&
        qe_family_cost(job, system) <= COSTLIEST_FAMILY)
        return qe_solvable_by_family(job, system) ? 0 : -1;
    procedure generic = {qe_generic_chooser(job, &section), false, wants_dimension};
    job->probable |= generic.chooser.indeterminates == NULL;
    return search(job, &generic, section).cuts;
}

typedef struct {
    qe_system system; /* over QQ, each trial reduces it modulo a random prime */
    bool wants_dimension;
} trials;

static qe_mpolys *reduced(qe_job *job, const qe_mpolys *polys, const qe_field *residues)
{
    qe_mpolys *images = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, images, qe_mpoly_modulo(job, p, residues));
    return images;
}

static const void *trial(qe_job *job, const void *argument, size_t index)
{
    (void)index;
    const trials *t = argument;
    qe_system system = t->system;
    if (!qe_field_is_modular(system.field)) {
        fmpz *prime = qe_integer_new(job);
        fmpz_set_ui(prime, n_nextprime((UWORD(1) << WORD_PRIME_BITS) + (qe_random(job) >> 4), 1));
        const qe_field *residues = qe_field_prime(job, prime);
        system.equations = reduced(job, system.equations, residues);
        system.inequations = reduced(job, system.inequations, residues);
        system.field = residues;
    }
    slong *cuts = QE_NEW(job, slong, NULL);
    procedure numeric = {{0, NULL}, true, t->wants_dimension};
    *cuts = search(job, &numeric, qe_section_of(job, &system)).cuts;
    return cuts;
}

QE_DEFINE_LIST(vote_list, const slong);

static int by_cuts(const void *a, const void *b)
{
    return QE_COMPARE(*(const slong *)a, *(const slong *)b);
}

/* The median of 2k - 1 trials, each wrong with probability e, is wrong with less than (4e)^k. */
static slong search_by_trials(qe_job *job, const qe_system *system, bool wants_dimension)
{
    qe_section section = qe_section_of(job, system);
    double lost_bits = 2 + log2(qe_section_complexity(job, &section)),
           bits = WORD_PRIME_BITS - PRIME_GAP_BITS -
                  log2(HIDDEN_FACTORS + (double)job->suspect_primes);
    double wanted_bits = -log2(job->session->error_bound);
    trials t = {*system, wants_dimension};
    if (qe_field_is_modular(system->field)) {
        bool suffices = qe_field_bits(system->field) >= lost_bits + SAFETY_BITS;
        qe_extension e = qe_larger_field(
            job, system->field,
            suffices ? 0 : lost_bits + fmax(SAFETY_BITS, fmin(wanted_bits, MOST_SAFETY_BITS)));
        t.system = qe_system_embedded(job, &e, system);
        bits = qe_field_bits(e.large);
    }
    size_t k = (size_t)fmax(1, ceil(wanted_bits / fmax(1, bits - lost_bits)));
    job->probable = true;
    const vote_list *votes =
        vote_list_sorted(job, qe_run_parts(job, 2 * k - 1, trial, &t, NULL), by_cuts);
    return *votes->items[k - 1];
}

static bool has_trials(const qe_field *field)
{
    return field->base == NULL ||
           (qe_field_is_finite(field) &&
            (field->generators->length == 1 || fmpz_abs_fits_ui(field->characteristic)));
}

static slong decide(qe_job *job, const qe_system *system, bool wants_dimension)
{
    QE_EACH (const qe_mpoly, f, system->equations)
        if (qe_mpoly_is_constant(f) && !qe_mpoly_is_zero(f))
            return -1;
    qe_scope scope = qe_scope_open(job);
    slong cuts = qe_mpoly_is_zero(qe_mpoly_product(job, system->field, system->inequations))
                     ? -1
                     : (slong)system->bound->length;
    if (cuts >= 0 && system->equations->length > 0)
        cuts = job->session->certify || !has_trials(system->field)
                   ? search_exactly(job, system, wants_dimension)
                   : search_by_trials(job, system, wants_dimension);
    qe_scope_close(job, scope);
    return cuts;
}

bool qe_ierardi_solvable(qe_job *job, const qe_system *system)
{
    return decide(job, system, false) >= 0;
}

slong qe_ierardi_dimension(qe_job *job, const qe_system *system)
{
    return decide(job, system, true);
}

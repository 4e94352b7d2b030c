/* The methods that race others: the hybrid of section 5 of "On QE Algorithms over Algebraically
 * Closed Field", and `auto`. */
#include "closed/cgs/project.h"
#include "closed/deflate.h"
#include "closed/direct.h"
#include "closed/eliminant/project.h"
#include "closed/image/project.h"
#include "closed/ranks/project.h"
#include "closed/seidenberg/pivot.h"
#include "closed/seidenberg/project.h"
#include "driver/block.h"
#include "ideal/ideal.h"
#include "ideal/primes.h"
#include "ideal/satisfy.h"
#include "runtime/schedule.h"

/* The cut-offs of the races, in units of work, of which a million take about a millisecond. A
 * rival starts only after the head start, so easy problems pay nothing for it. */
enum {
    HYBRID_HEAD_START = 1000000,   /* short, since the paper starts both methods together */
    SENTENCE_HEAD_START = 5000000, /* either winner gives the same answer, so this is short too */
    AUTO_HEAD_START = 40000000,    /* long, since the image's answers are usually the shortest */
    AUTO_ODDS = 2,                 /* a rival that loses then adds at most half to the work */
    STEPS_ODDS = 4,                /* where the steps do not suit a system, they seldom win */
    OVERDETERMINED_ODDS = 20,      /* with two spare equations or more, they hardly ever do */
    EVEN_RACE = 150000000,         /* where they do suit, a longer image seldom wins */
    PIVOT_ALLOWANCE = 5000000, /* a system whose first pivot takes longer is too large for steps */

    QUICK_IMAGE = 10000000, /* the image goes before an eliminant, which may be a power */
    ELIMINANT_ODDS = 10,    /* where an eliminant applies, the other methods seldom beat it */

    /* In few parameters most minors follow from the others, and the image's answer is far shorter.
     */
    FEW_PARAMETERS = 4,
    RANKS_HEAD_START = 1000000000,
};

/* All of GCD-QE, for every unknown. */
static const void *by_gcds(qe_job *job, const void *argument)
{
    const qe_system *system = argument;
    const qe_mpolys *zero = qe_mpolys_join(job, system->equations, system->assumed_zero);
    const qe_mpolys *nonzero = qe_mpolys_join(job, system->inequations, system->assumed_nonzero);
    const qe_node *node = qe_conjunction(job, zero, nonzero);
    return qe_eliminate_block(job, qe_method_entry_of(QE_METHOD_GCD), system->bound, node);
}

/* GCD-QE races on the whole space from the start. A second copy starts on one segment, with its
 * equations, once that segment's basis has cost as much as all the work before it. */
static const void *race_on_segment(qe_job *job, const qe_segment_rival *segment,
                                   const qe_mpolys *equations, qe_runner basis,
                                   uint64_t work_so_far, bool *rival_won)
{
    qe_system restricted = *(const qe_system *)segment->data;
    restricted.assumed_zero = equations;
    uint64_t head_start = HYBRID_HEAD_START + work_so_far;
    return qe_race(job, &(qe_race_plan){basis, {"GCD-QE", by_gcds, &restricted}, head_start, 1},
                   rival_won);
}

static const void *by_segments(qe_job *job, const void *system)
{
    return qe_project_by_segments(job, system, &(qe_segment_rival){race_on_segment, system});
}

static const qe_node *hybrid(qe_job *job, const qe_system *system)
{
    qe_race_plan plan = {
        {"CGS-QE", by_segments, system}, {"GCD-QE", by_gcds, system}, HYBRID_HEAD_START, 1};
    return qe_race(job, &plan, NULL);
}

const qe_closed_method qe_hybrid_method = {
    .project = hybrid, .dimension = qe_system_dimension, .witness = qe_system_witness};

static const void *by_images(qe_job *job, const void *system)
{
    return qe_run_step(job, "image", qe_project_by_images, system);
}

static const void *by_steps(qe_job *job, const void *system)
{
    return qe_project_by_steps(job, system);
}

/* A size that is too large for one method may still suit another. */
static const void *by_steps_if_they_fit(qe_job *job, const void *system)
{
    return qe_unless_too_large(job, by_steps, system);
}

static const void *if_first_step_eliminates(qe_job *job, const void *system)
{
    return qe_choose_pivot(job, system, NULL).kind != QE_PIVOT_EUCLIDEAN ? qe_node_truth(job, true)
                                                                         : NULL;
}

/* Each step costs an equation, so with few equations the steps end in small conditions. With more,
 * they end in the large resultants that a basis avoids. */
static bool suits_steps(qe_job *job, const qe_system *system)
{
    return system->equations->length <= system->bound->length &&
           qe_attempt(job, PIVOT_ALLOWANCE, if_first_step_eliminates, system) != NULL;
}

static const void *race_evenly(qe_job *job, const void *system)
{
    qe_race_plan plan = {{"image", qe_project_by_images, system},
                         {"steps", by_steps_if_they_fit, system},
                         QUICK_IMAGE,
                         1};
    return qe_race(job, &plan, NULL);
}

/* The methods that answer every system. */
static const void *by_general_methods(qe_job *job, const void *argument)
{
    const qe_system *system = argument;
    qe_runner image = {"image", qe_project_by_images, system};
    qe_runner steps = {"steps", by_steps_if_they_fit, system};
    uint64_t odds =
        system->equations->length > system->bound->length + 1 ? OVERDETERMINED_ODDS : STEPS_ODDS;
    if (!suits_steps(job, system))
        return qe_race(job, &(qe_race_plan){image, steps, AUTO_HEAD_START, odds}, NULL);
    const qe_node *answer = qe_attempt(job, EVEN_RACE, race_evenly, system);
    if (answer == NULL)
        answer = qe_race(job, &(qe_race_plan){steps, image, 0, AUTO_ODDS}, NULL);
    return answer != NULL ? answer : by_images(job, system);
}

static const qe_node *solve_on_piece(qe_job *job, const qe_system *system, const void *data)
{
    (void)data;
    return by_general_methods(job, system);
}

/* The eliminant settles all but a small locus, and the general methods take that. */
static const void *by_eliminant(qe_job *job, const void *system)
{
    const qe_generic_image *image = qe_project_by_eliminant(job, system);
    return image != NULL ? qe_completed_image(job, system, image, solve_on_piece, NULL) : NULL;
}

static const void *by_eliminant_if_it_fits(qe_job *job, const void *system)
{
    return qe_unless_too_large(job, by_eliminant, system);
}

static const void *by_ranks(qe_job *job, const void *system)
{
    return qe_project_by_ranks(job, system);
}

static const qe_node *project_linear(qe_job *job, const qe_system *system)
{
    size_t parameters = qe_vars_outside(job, qe_mpolys_vars(job, system->equations),
                                        qe_vars_set(job, system->bound))
                            ->length;
    qe_race_plan plan = {{"general methods", by_general_methods, system},
                         {"ranks", by_ranks, system},
                         parameters > FEW_PARAMETERS ? AUTO_HEAD_START : RANKS_HEAD_START,
                         1};
    return qe_race(job, &plan, NULL);
}

/* NULL if there is no eliminant after all. */
static const qe_node *project_nearly_square(qe_job *job, const qe_system *system)
{
    qe_race_plan plan = {{"eliminant", by_eliminant_if_it_fits, system},
                         {"image", qe_project_by_images, system},
                         AUTO_HEAD_START,
                         ELIMINANT_ODDS};
    const qe_node *answer = qe_attempt(job, QUICK_IMAGE, by_images, system);
    return answer != NULL ? answer : qe_race(job, &plan, NULL);
}

static const qe_node *project_lowered(qe_job *job, const qe_system *system)
{
    const qe_node *answer = qe_project_directly(job, system);
    if (answer == NULL && qe_suits_ranks(job, system))
        answer = project_linear(job, system);
    if (answer == NULL && qe_may_have_eliminant(job, system))
        answer = project_nearly_square(job, system);
    return answer != NULL ? answer : by_general_methods(job, system);
}

static const qe_node *automatic(qe_job *job, const qe_system *system)
{
    return qe_project_deflated(job, system, project_lowered);
}

static const void *by_search(qe_job *job, const void *node)
{
    return qe_node_truth(job, qe_satisfiable(job, job->field, node));
}

/* CGS-QE inverts all the inequations at once, where the search takes them one at a time. */
static const void *by_whole_systems(qe_job *job, const void *argument)
{
    const qe_node *node = argument;
    return qe_eliminate_block(job, qe_method_entry_of(QE_METHOD_CGS), node->free, node);
}

static bool is_satisfiable(qe_job *job, const qe_node *node)
{
    qe_race_plan plan = {{"search", by_search, node},
                         {"CGS-QE", by_whole_systems, node},
                         SENTENCE_HEAD_START,
                         AUTO_ODDS};
    return qe_node_is_true(qe_race(job, &plan, NULL));
}

const qe_closed_method qe_auto_method = {.project = automatic,
                                         .satisfiable = is_satisfiable,
                                         .project_unsplit = qe_project_forms,
                                         .dimension = qe_system_dimension,
                                         .witness = qe_system_witness};

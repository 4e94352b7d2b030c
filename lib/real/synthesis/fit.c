/* Counterexample-guided synthesis. A short candidate is fitted to the signs at some points, and a
 * search for a model either proves it equivalent or finds a point where it is wrong. */
#include "real/synthesis/fit.h"

#include "linear/coordinates.h"
#include "real/model.h"
#include "real/nlsat/nlsat.h"
#include "real/synthesis/samples.h"
#include "runtime/budget.h"

enum {
    QUICK_TRIALS = 2,     /* the trials of qe_synthesise() that have no noise */
    THOROUGH_TRIALS = 24, /* the most before giving up, if those find nothing shorter */
    THOROUGH_WORK = 2000000,
};

typedef struct {
    const qe_node *best;  /* the shortest equivalent so far */
    qe_nlsat *solvers[2]; /* for where that fails and where it holds, once they are needed */
    const qe_node *assumed;
    const qe_mpolys *others;
    bool is_linear;
} search;

/* A point where the formula has that truth, and the candidate has not; or NULL. */
static const qe_real_list *error_of(qe_job *job, search *s, const qe_samples *samples,
                                    const qe_node *candidate, bool truth)
{
    const qe_node *wrong = truth ? qe_not(job, candidate) : candidate;
    if (s->solvers[truth] == NULL) {
        const qe_node *side = qe_and(job, s->assumed, truth ? s->best : qe_not(job, s->best));
        if (s->is_linear)
            return qe_real_model(job, qe_and(job, side, wrong));
        s->solvers[truth] = qe_retain(qe_nlsat_for_questions(job, side, samples->order));
    }
    return qe_nlsat_model_with(job, s->solvers[truth], qe_node_parts(job, wrong, QE_KIND_AND));
}

/* Samples the points where the candidate errs, if there are any. */
static bool is_refuted(qe_job *job, search *s, const qe_samples *samples, const qe_node *candidate)
{
    bool has_erred = false;
    for (int truth = 0; truth <= 1; truth++) {
        const qe_real_list *point = error_of(job, s, samples, candidate, truth);
        if (point != NULL)
            qe_sample_around(job, samples, point, candidate);
        has_erred |= point != NULL;
    }
    return has_erred;
}

static const void *refine_candidates(qe_job *job, const void *argument)
{
    search *s = (search *)argument;
    qe_samples samples = qe_samples_new(job, s->best, s->assumed, s->others);
    s->is_linear = qe_is_linear_formula(job, s->best) && qe_is_linear_formula(job, s->assumed);
    qe_sample_at_random(job, &samples);
    qe_scope scope = qe_scope_open(job);
    for (;; qe_scope_close(job, scope)) {
        const qe_node *candidate =
            qe_synthesise(job, samples.polys, samples.examples, QUICK_TRIALS, UINT64_MAX);
        if (!qe_is_plainer(job, candidate, s->best) && samples.polys->length > 1)
            candidate =
                qe_synthesise(job, samples.polys, samples.examples, THOROUGH_TRIALS, THOROUGH_WORK);
        if (!qe_is_plainer(job, candidate, s->best))
            return s;
        if (is_refuted(job, s, &samples, candidate))
            continue;
        if (2 * candidate->size < s->best->size) { /* then it is cheaper to reason about */
            QE_ASSIGN(s->solvers[0], NULL);
            QE_ASSIGN(s->solvers[1], NULL);
        }
        QE_ASSIGN(s->best, candidate);
    }
}

const qe_node *qe_fitted(qe_job *job, const qe_node *node, const qe_node *assumed,
                         const qe_mpolys *others, uint64_t allowance, bool *is_done)
{
    qe_scope scope = qe_scope_open(job);
    search *s = QE_RECORD(job, search, 3);
    *s = (search){qe_retain(node), .assumed = assumed, .others = others};
    *is_done = qe_attempt(job, allowance, refine_candidates, s) != NULL;
    return qe_scope_keep(job, scope, s->best);
}

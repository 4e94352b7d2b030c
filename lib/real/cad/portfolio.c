/* The size of a CAD depends greatly on the order of the variables, so several orders take turns.
 * Each keeps its polynomials, its solver and its cells from one turn to the next. */
#include "real/cad/cad.h"
#include "runtime/budget.h"

enum {
    FIRST_TURN = 3000000, /* each round doubles it */
    FIRST_ORDERS = 2,     /* each round adds another */

    /* The first order is the likeliest to be good, and those after the first few are random. */
    FIRST_ORDER_TURNS = 2,
    FULL_TURNS = 4,
    LATE_DIVISOR = 3,

    /* An order that has so many times the factors of another will hardly end first. */
    HOPELESS_RATIO = 4,
    HOPELESS_DIVISOR = 4,
};

typedef struct {
    const qe_cell_problem *problem;
    qe_cad_progress *progress;
} entrant;

QE_DEFINE_LIST(entrant_list, const entrant);

static const void *resume(qe_job *job, const void *argument)
{
    const entrant *e = argument;
    return qe_resume_solution(job, e->problem, e->progress);
}

static void add_if_new(qe_job *job, entrant_list *entrants, const qe_cell_problem *problem)
{
    QE_EACH (const entrant, old, entrants)
        if (qe_nlsat_have_same_order(old->problem->nlsat, problem->nlsat))
            return;
    entrant *e = QE_NEW(job, entrant, NULL);
    *e = (entrant){problem, qe_cad_progress_new(job)};
    entrant_list_push(job, entrants, e);
}

static uint64_t share_of(const entrant_list *entrants, size_t i, uint64_t turn)
{
    const qe_cell_problem *own = entrants->items[i]->problem;
    turn = i == 0 ? FIRST_ORDER_TURNS * turn : i < FULL_TURNS ? turn : turn / LATE_DIVISOR;
    QE_EACH (const entrant, other, entrants) {
        size_t factors = other->problem->cylinder->known->count;
        if (own->parameter_count > 1 && factors > own->parameter_count &&
            own->cylinder->known->count > HOPELESS_RATIO * factors)
            return turn / HOPELESS_DIVISOR;
    }
    return turn;
}

const qe_node *qe_cad_in_turns(qe_job *job, const qe_block *block)
{
    qe_scope scope = qe_scope_open(job);
    entrant_list *entrants = entrant_list_new(job);
    size_t orders = 0;
    for (uint64_t round = 0, turn = FIRST_TURN;; round++, turn *= 2)
        for (size_t i = 0; i < entrants->length || orders < FIRST_ORDERS + round;) {
            if (i == entrants->length) {
                add_if_new(job, entrants, qe_nlsat_cell_problem(job, block, orders++));
                continue;
            }
            const qe_node *answer =
                qe_attempt(job, share_of(entrants, i, turn), resume, entrants->items[i]);
            if (answer != NULL)
                return qe_scope_keep(job, scope, answer);
            i++;
        }
}

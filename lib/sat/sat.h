/* Conflict-driven clause learning (CDCL), modulo a theory that gives the variables their meaning.
 *
 * The trail lists the true literals, in decision levels. Level 0 has what follows from the clauses
 * alone, level 1 has the assumptions of one search, and each decision opens a further level.
 *
 * A search that qe_attempt() has stopped may be run again, and keeps its learned clauses. */
#pragma once

#include "base/heap.h"
#include "base/list.h"

/* Variable v has the literals 2v and, for its negation, 2v + 1. */
typedef uint32_t qe_lit;
#define QE_NO_LIT QE_NO_INDEX

static inline qe_lit qe_negated(qe_lit literal)
{
    return literal ^ 1;
}

static inline uint32_t qe_variable_of(qe_lit literal)
{
    return literal >> 1;
}

static inline bool qe_is_negative(qe_lit literal)
{
    return (literal & 1) != 0;
}

/* A disjunction of literals of distinct variables. The solver reorders them. */
typedef struct {
    uint32_t length;
    uint32_t glue;   /* of a learned clause: in how many levels its literals lay. Else 0. */
    bool is_used;    /* in a conflict, since learned clauses were last deleted */
    bool is_deleted; /* the solver no longer has it */
    qe_lit items[];
} qe_clause;

QE_DEFINE_LIST(qe_clause_list, qe_clause);

/* Each function gets the `data` of qe_sat_new(). All but `decide` are optional. */
typedef struct {
    /* Extends an assignment that has no conflict: by a decision, a clause or a conflict. It returns
     * false if the assignment is a model already. */
    bool (*decide)(qe_job *job, void *data);

    /* Looks at the trail once the clauses imply no more. It may imply literals, or conflict. */
    void (*propagate)(qe_job *job, void *data);

    /* Called when levels have been undone. The first `kept` literals of the trail have stayed. */
    void (*backtrack)(qe_job *job, void *data, size_t kept);

    /* Called when level 1 has been opened, so that it can use qe_sat_assume(). */
    void (*assume)(qe_job *job, void *data);

    /* Sees each learned clause. */
    void (*learn)(qe_job *job, void *data, qe_clause *clause);

    bool has_costly_lemmas; /* so that learned clauses are kept for longer */
} qe_sat_theory;

typedef struct {
    const qe_clause *reason; /* NULL for a decision, an assumption or an evaluated literal */
    uint64_t mark;
    uint32_t level;
    bool holds_reason; /* a theory made the reason, and only this variable keeps it alive */
    bool was_true;     /* when it last had a value */
} qe_sat_variable;

typedef struct {
    qe_clause *clause;
    qe_lit blocker; /* another of its literals; while that holds, the clause needs no visit */
    bool is_binary;
} qe_watch;

typedef QE_BAG(qe_watch) qe_watches;

typedef struct {
    const qe_sat_theory *theory;
    void *data;

    QE_BAG(qe_sat_variable) variables;
    int8_t *values;      /* for each literal: 1 if true, -1 if false, and else 0 */
    qe_watches *watches; /* for each literal, the clauses to visit when it becomes false */
    qe_heap *activities; /* of the variables; the queue has all those without a value */
    double bump;         /* what a conflict adds to the activity of its variables */
    qe_clause_list *clauses, *learned;

    qe_index_bag trail;
    qe_index_bag starts; /* where each level after 0 begins on the trail */
    size_t propagated;   /* how much of the trail */

    const qe_clause *conflict; /* a clause that is false now, or NULL */
    bool is_refuted;           /* whatever the assumptions are */
    bool assumption_failed;
    qe_index_bag core;  /* after a search without a model: assumptions that cannot all hold */
    qe_index_bag draft; /* the clause being learned */

    uint64_t clock;  /* gives marks */
    uint64_t undone; /* literals, since the last restart */
    uint64_t conflicts, restarts, next_restart, deletions, next_deletion;
} qe_sat;

static inline uint32_t qe_sat_level(const qe_sat *sat)
{
    return (uint32_t)sat->starts.length;
}

static inline bool qe_sat_is_true(const qe_sat *sat, qe_lit literal)
{
    return sat->values[literal] > 0;
}

static inline bool qe_sat_is_false(const qe_sat *sat, qe_lit literal)
{
    return sat->values[literal] < 0;
}

static inline bool qe_sat_is_open(const qe_sat *sat, qe_lit literal)
{
    return sat->values[literal] == 0;
}

static inline qe_sat_variable *qe_sat_state(const qe_sat *sat, qe_lit literal)
{
    return &sat->variables.items[qe_variable_of(literal)];
}

static inline double qe_sat_activity(const qe_sat *sat, qe_lit literal)
{
    return qe_heap_key(sat->activities, qe_variable_of(literal));
}

/* ---- Searching (search.c) ---- */

qe_sat *qe_sat_new(qe_job *job, const qe_sat_theory *theory, void *data);

/* The positive literal of a new variable. */
qe_lit qe_sat_add_variable(qe_job *job, qe_sat *sat);

/* Whether the clauses and the assumptions have a model. If so, the trail holds it. */
bool qe_sat_solve(qe_job *job, qe_sat *sat, const qe_lit *assumptions, size_t count);

/* The open variable that was in most recent conflicts, with its last value; or QE_NO_LIT. */
qe_lit qe_sat_most_active(qe_sat *sat);

/* ---- Clauses (clauses.c) ---- */

qe_clause *qe_clause_new(qe_job *job, const qe_lit *literals, size_t count);

/* Adds a clause, at any time. It may imply a literal or be a conflict at once. */
void qe_sat_add_clause(qe_job *job, qe_sat *sat, qe_clause *clause);

/* ---- The trail, for theories (trail.c) ---- */

/* Opens a level, with an open literal or with QE_NO_LIT. */
void qe_sat_decide(qe_job *job, qe_sat *sat, qe_lit literal);

/* Makes an open literal true because of a valid clause whose other literals are false. */
void qe_sat_imply(qe_sat *sat, qe_lit literal, const qe_clause *reason);

/* Makes an open literal true without a reason, because of values that the theory chose at `level`.
 * That may be below the present level. */
void qe_sat_evaluate(qe_sat *sat, qe_lit literal, uint32_t level);

void qe_sat_assume(qe_job *job, qe_sat *sat, qe_lit literal);

/* Reports a valid clause whose literals are all false. */
void qe_sat_set_conflict(qe_sat *sat, const qe_clause *clause);

/* Undoes the levels above `level`. */
void qe_sat_backtrack(qe_job *job, qe_sat *sat, uint32_t level);

/* The state of a search. Stage 0 has the atoms that are only Boolean, and stage k the k-th variable
 * and the polynomials in which it comes last. The search owns every object here. */
#pragma once

#include "algebraic/real.h"
#include "base/map.h"
#include "formula/signs.h"
#include "real/nlsat/nlsat.h"

/* A list that does not retain its items. */
typedef struct {
    void **at;
    size_t count;
} qe_bag;

static inline void qe_bag_add(qe_job *job, qe_bag *bag, const void *item)
{
    QE_RESERVE(job, bag->at, bag->count + 1);
    bag->at[bag->count++] = (void *)item;
}

/* An irreducible polynomial, with its sign and its roots at the latest values that were tried. */
typedef struct {
    const qe_mpoly *poly;
    size_t stage;
    struct qe_atom *atoms;
    uint64_t sign_stamp, line_stamp, mark;
    int sign;
    const qe_line *line;
    size_t stages[]; /* of its variables, increasing */
} qe_entry;

QE_DEFINE_LIST(qe_entry_list, qe_entry);

typedef struct qe_claim {
    struct qe_atom *atom;
    struct qe_claim *negation;
    qe_truth truth;
    qe_bag watchers; /* clauses */
} qe_claim;

typedef struct {
    size_t count;
    qe_claim *claims[]; /* the first two are watched */
} qe_clause;

/* With `root` 0, that the polynomial has one sign. Else that it has that many Lazard roots in its
 * last variable, and that the variable less that root has the sign. */
typedef struct qe_atom {
    qe_claim claims[2]; /* that it holds, and that it fails */
    qe_entry *entry;    /* NULL for one that stands for a subformula */
    size_t stage, root;
    qe_signs sign;
    struct qe_atom *next; /* of the same entry */

    size_t depth;
    const qe_clause *reason; /* NULL if it was decided or evaluated */
    bool is_evaluated;
    bool is_fact; /* it follows from the formula alone */
    uint64_t mark;
    double activity;
} qe_atom;

typedef struct {
    const qe_var *var;
    qe_real *value; /* for the present stage a candidate, and for later ones the last tried */
    uint64_t stamp; /* which grows when the value changes */
    size_t depth;   /* at which the value was settled */
    qe_bag atoms, clauses, pending;
} qe_stage;

struct qe_search {
    qe_objects *objects;
    qe_map *entries;
    const qe_vars *vars; /* a set */
    size_t *stage_of;    /* for each of those */
    size_t parameter_count, last_stage, stage;
    qe_bag given, units; /* the formula's clauses, and those of one claim */
    qe_bag regions[2];   /* without a model and with one: see above.c */

    qe_bag trail; /* of the claims that hold, but for those evaluated only when they were made */
    size_t propagated, depth;
    size_t *trail_starts; /* for each depth */
    uint64_t clock;       /* gives stamps and marks */
    double bump;
    qe_bag lemma; /* the claims of a clause being built */
    uint64_t lemma_mark;

    qe_stage stages[];
};

/* ---- Atoms and clauses (encode.c) ---- */

qe_entry *qe_entry_of(qe_job *job, qe_search *s, const qe_mpoly *irreducible);

/* It is evaluated if it is new and its variables have values. */
qe_claim *qe_claim_of(qe_job *job, qe_search *s, qe_entry *entry, size_t root, qe_signs signs);

/* A clause of the claims in s->lemma. The second makes it part of the search. */
qe_clause *qe_clause_new(qe_job *job, const qe_search *s);
void qe_clause_attach(qe_job *job, qe_search *s, qe_clause *clause);

/* ---- Values (values.c) ---- */

void qe_set_value(qe_search *s, size_t stage, const qe_real *value);

/* The values of the stages before `end` that a polynomial has. */
const qe_real_list *qe_entry_point(qe_job *job, const qe_search *s, const qe_entry *entry,
                                   size_t end);
const qe_line *qe_entry_line(qe_job *job, const qe_search *s, qe_entry *entry);
int qe_entry_sign(qe_job *job, const qe_search *s, qe_entry *entry);

/* Whether a claim holds at a place on its polynomial's line, and at the present values. */
bool qe_holds_at_place(const qe_claim *claim, const qe_line *line, size_t place);
bool qe_holds_now(qe_job *job, const qe_search *s, const qe_claim *claim);

/* Gives the present stage a value that suits its claims and `extra`, which may be NULL. If there is
 * none it returns false, and sets `conflict`, unless that is NULL, to a clause that says why. */
bool qe_choose_value(qe_job *job, qe_search *s, qe_claim *extra, const qe_clause **conflict);

/* ---- Explanations (explain.c, cell.c), which add claims that fail to s->lemma ---- */

void qe_begin_lemma(qe_search *s);
void qe_lemma_assume(qe_job *job, qe_search *s, const qe_claim *holding);

/* The places from `first` to `last` of a stack, where a claim fails. */
typedef struct {
    const qe_claim *claim;
    size_t first, last;
    bool is_closed; /* at its upper end */
} qe_interval;

QE_DEFINE_LIST(qe_interval_list, const qe_interval);

/* Why intervals cover the present stage's line: each meets the next. With an `equation`, they cover
 * just its roots. */
void qe_explain_cover(qe_job *job, qe_search *s, const qe_interval_list *intervals,
                      const qe_claim *equation);

/* These ask for the cell to keep a list of polynomials invariant, and to keep the roots of some
 * entries of one stage apart. */
void qe_keep_invariant(qe_job *job, qe_search *s, const qe_mpolys *irreducibles);
void qe_keep_delineable(qe_job *job, qe_search *s, const qe_entry_list *entries);

/* Describes such a cell around the present values, from one stage down to the one after `floor`. */
void qe_describe_cell(qe_job *job, qe_search *s, size_t top, size_t floor);

/* ---- The Boolean part (learn.c) ---- */

void qe_assert(qe_job *job, qe_search *s, qe_claim *claim, const qe_clause *reason);
void qe_mark_evaluated(qe_job *job, qe_search *s, qe_atom *atom);
void qe_deepen(qe_job *job, qe_search *s);
void qe_backtrack(qe_job *job, qe_search *s, size_t depth);

/* Returns a clause that fails, or NULL. */
const qe_clause *qe_propagate(qe_job *job, qe_search *s);

/* Learns from a conflict and backtracks. If that ends the search it returns false, and s->lemma has
 * claims about the parameters, one of which must hold for there to be a model. */
bool qe_resolve(qe_job *job, qe_search *s, const qe_clause *conflict);

/* Runs the search from the start, with the parameters' present values (run.c). */
bool qe_run_search(qe_job *job, qe_search *s);

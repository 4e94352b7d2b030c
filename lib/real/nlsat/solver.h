/* The state of an NLSAT solver, which owns every object here.
 *
 * The search goes through stages. Stage 0 has the purely Boolean atoms. Stage k has the k-th
 * variable, and the atoms and clauses in which that variable comes last. Both deciding a literal
 * and completing a stage open a new decision level. */
#pragma once

#include "base/map.h"
#include "formula/signs.h"
#include "real/nlsat/nlsat.h"

/* A growable array that does not retain its items, for the inner loops of CDCL. */
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
// clang-format off
#define QE_BAG(type) struct { type **items; size_t length; }
// clang-format on
// NOLINTEND(bugprone-macro-parentheses)
#define QE_BAG_ADD(job, bag, item)                                                                 \
    (QE_RESERVE(job, (bag).items, (bag).length + 1), (bag).items[(bag).length++] = (item))

/* An entry of the table of irreducible polynomials. It caches the polynomial's sign and roots, each
 * with the stamp of the values that it was computed from. */
typedef struct {
    const qe_mpoly *poly;
    const qe_line *line;
    struct qe_atom *atoms;
    uint64_t sign_stamp, line_stamp, mark;
    int sign;
    size_t stage, stages[]; /* of its last variable, and of all of them in increasing order */
} qe_entry;

/* A literal: an atom or its negation. */
typedef struct qe_lit {
    struct qe_atom *atom;
    struct qe_lit *negation;
    qe_truth truth;
    QE_BAG(struct qe_clause) watchers;
} qe_lit;

typedef struct qe_clause {
    size_t length;
    qe_lit *items[]; /* followed by NULL, for QE_EACH; the first two are watched */
} qe_clause;

/* If `root` is 0, the atom says that its polynomial has `sign`. Otherwise it is a root constraint:
 * the polynomial has a root-th root r in its last variable x, and x - r has `sign`. */
typedef struct qe_atom {
    qe_lit literals[2]; /* positive and negative */
    qe_entry *entry;    /* NULL for an atom that names a subformula */
    size_t stage, root;
    qe_signs sign;
    struct qe_atom *next; /* of the same entry */

    size_t level;            /* the decision level at which it was assigned */
    const qe_clause *reason; /* NULL if it was decided or evaluated */
    bool is_evaluated;       /* its truth comes from the values of its variables */
    bool is_fact;            /* it follows from the formula alone, whatever the parameters are */
    uint64_t mark;
    double activity;
} qe_atom;

QE_DEFINE_LIST(qe_entry_list, qe_entry);
QE_DEFINE_LIST(qe_atom_list, qe_atom);
QE_DEFINE_LIST(qe_clause_list, qe_clause);

typedef struct {
    const qe_var *var;
    qe_real *value; /* a candidate at the present stage, and the last one tried at later stages */
    uint64_t stamp; /* grows when the value changes */
    size_t level;   /* the decision level at which the stage was completed */
    qe_atom_list *atoms;
    qe_clause_list *clauses;
    qe_entry_list *to_project; /* for the explanation being built */
} qe_stage;

struct qe_nlsat {
    qe_objects *objects; /* keeps the lists and maps alive */
    qe_map *entries;
    const qe_vars *vars; /* a set */
    size_t *stage_of;    /* for each of those */
    size_t parameter_count, last_stage, stage;
    qe_clause_list *input, *units; /* the formula's clauses, and all with at most one literal */
    qe_clause_list *regions[2];    /* without a model and with one: see parameters.c */

    QE_BAG(qe_lit) trail; /* the true literals, except those evaluated when they were created */
    size_t propagated, level;
    size_t *level_starts; /* where each decision level begins on the trail */
    uint64_t clock;       /* gives stamps and marks */
    double bump;          /* what a conflict adds to the activity of its atoms */
    QE_BAG(qe_lit) draft; /* the clause being built */
    uint64_t draft_mark;  /* on the atoms in the draft and the entries to project */

    qe_stage stages[];
};

/* ---- Atoms and clauses (encode.c) ---- */

qe_entry *qe_entry_of(qe_job *job, qe_nlsat *s, const qe_mpoly *irreducible);

/* A new atom is evaluated at once if its variables have values. */
qe_lit *qe_lit_of(qe_job *job, qe_nlsat *s, qe_entry *entry, size_t root, qe_signs signs);

/* The first copies the draft into a clause, and the second adds a clause to the solver. */
qe_clause *qe_clause_new(qe_job *job, const qe_nlsat *s);
void qe_clause_attach(qe_job *job, qe_nlsat *s, qe_clause *clause);

/* ---- Values (feasible.c) ---- */

void qe_set_value(qe_nlsat *s, size_t stage, const qe_real *value);

/* The values of a polynomial's variables, for the stages before `end`. */
const qe_real_list *qe_entry_point(qe_job *job, const qe_nlsat *s, const qe_entry *entry,
                                   size_t end);
const qe_line *qe_entry_line(qe_job *job, const qe_nlsat *s, qe_entry *entry);
int qe_entry_sign(qe_job *job, const qe_nlsat *s, qe_entry *entry);
bool qe_holds_now(qe_job *job, const qe_nlsat *s, const qe_lit *literal);

/* Gives the present stage a value that satisfies its true literals and `extra`, which may be NULL.
 * If there is none it returns false, and puts the explanation in `conflict` unless that is NULL. */
bool qe_choose_value(qe_job *job, qe_nlsat *s, qe_lit *extra, const qe_clause **conflict);

/* ---- Explanations (explain.c, single_cell.c) ---- */

/* An explanation is a valid clause whose literals are all false now. To assume a true literal is to
 * add its negation to the draft. */
void qe_begin_draft(qe_nlsat *s);
void qe_draft_assume(qe_job *job, qe_nlsat *s, const qe_lit *holding);

/* An infeasible interval: the places from `first` to `last` of a stack, where a literal fails. */
typedef struct {
    const qe_lit *literal;
    size_t first, last;
    bool is_closed; /* at its upper end */
} qe_interval;

QE_DEFINE_LIST(qe_interval_list, const qe_interval);

/* Explains why a chain of intervals, each of which meets the next, covers the present stage's line.
 * If there is an `equation`, they cover just its roots. */
const qe_clause *qe_explain_cover(qe_job *job, qe_nlsat *s, const qe_interval_list *intervals,
                                  const qe_lit *equation);

/* These ask that polynomials be invariant, or delineable, on the cell that is described next. */
void qe_keep_invariant(qe_job *job, qe_nlsat *s, const qe_mpolys *irreducibles);
void qe_keep_delineable(qe_job *job, qe_nlsat *s, const qe_entry_list *entries);

/* Assumes the bounds of such a cell around the present values, in stages `top` to `floor` + 1. */
void qe_describe_cell(qe_job *job, qe_nlsat *s, size_t top, size_t floor);

/* ---- CDCL (cdcl.c, search.c) ---- */

/* Puts a literal on the trail. Without a reason it is a decision. */
void qe_enqueue(qe_job *job, qe_nlsat *s, qe_lit *literal, const qe_clause *reason);
void qe_mark_evaluated(qe_job *job, qe_nlsat *s, qe_atom *atom);
void qe_new_level(qe_job *job, qe_nlsat *s);

/* Returns a conflicting clause, or NULL. */
const qe_clause *qe_propagate(qe_job *job, qe_nlsat *s);

/* Learns a clause and backjumps. At level 0 it returns false instead, and the draft then has
 * literals about the parameters, one of which must hold for there to be a model. */
bool qe_analyse_conflict(qe_job *job, qe_nlsat *s, const qe_clause *conflict);

/* Searches from the start, with the parameters' present values. */
bool qe_nlsat_solve(qe_job *job, qe_nlsat *s);

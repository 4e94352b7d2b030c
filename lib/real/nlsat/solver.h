/* The state of an NLSAT solver, which owns every object here.
 *
 * The search goes through stages. Stage 0 has the purely Boolean atoms. Stage k has the k-th
 * variable, and the atoms and clauses in which that variable comes last. Both deciding a literal
 * and completing a stage open a new decision level. */
#pragma once

#include "base/map.h"
#include "formula/clauses.h"
#include "formula/signs.h"
#include "real/nlsat/nlsat.h"
#include "sat/sat.h"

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

/* If `root` is 0, the atom says that its polynomial has `sign`. Otherwise it is a root constraint:
 * the polynomial has a root-th root r in its last variable x, and x - r has `sign`. */
typedef struct qe_atom {
    qe_lit literal;  /* the positive one */
    qe_entry *entry; /* NULL for a gate, which names a subformula */
    size_t stage, root;
    qe_signs sign;
    struct qe_atom *next; /* of the same entry */
    uint64_t mark;
} qe_atom;

QE_DEFINE_LIST(qe_entry_list, qe_entry);
QE_DEFINE_LIST(qe_atom_list, qe_atom);

typedef struct {
    const qe_var *var;
    qe_real *value; /* a candidate at the present stage, and the last one tried at later stages */
    uint64_t stamp; /* grows when the value changes */
    uint32_t level; /* the decision level at which the stage was completed */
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
    qe_sat *sat;
    qe_encoder *encoder;
    qe_atom_list *atoms;        /* for each of its variables */
    qe_clause_list *input;      /* the formula's clauses */
    qe_clause_list *regions[2]; /* without a model and with one: see parameters.c */

    size_t unchecked;       /* of the present stage's clauses, or SIZE_MAX for all */
    uint64_t checked_stamp; /* of the value at which the others were checked */
    uint64_t deletions;     /* how often the stages have dropped the clauses that `sat` deleted */
    uint64_t clock;         /* gives stamps and marks */
    qe_index_bag draft;     /* the literals of the clause being built */
    uint64_t draft_mark;    /* on the atoms in the draft and the entries to project */

    qe_stage stages[];
};

/* ---- Atoms and clauses (encode.c) ---- */

qe_entry *qe_entry_of(qe_job *job, qe_nlsat *s, const qe_mpoly *irreducible);

static inline qe_atom *qe_atom_of(const qe_nlsat *s, qe_lit literal)
{
    return s->atoms->items[qe_variable_of(literal)];
}

/* A new atom is evaluated at once if its variables have values. */
qe_lit qe_lit_of(qe_job *job, qe_nlsat *s, qe_entry *entry, size_t root, qe_signs signs);

/* A literal that implies a formula. This undoes the search. */
qe_lit qe_lit_of_formula(qe_job *job, qe_nlsat *s, const qe_node *node);

qe_clause *qe_draft_clause(qe_job *job, const qe_nlsat *s);

/* Gives a clause to the stage of its last variable, which has to satisfy it. */
void qe_file_clause(qe_job *job, qe_nlsat *s, qe_clause *clause);

/* ---- Values (feasible.c) ---- */

void qe_set_value(qe_nlsat *s, size_t stage, const qe_real *value);

/* The values of a polynomial's variables, for the stages before `end`. */
const qe_real_list *qe_entry_point(qe_job *job, const qe_nlsat *s, const qe_entry *entry,
                                   size_t end);
const qe_line *qe_entry_line(qe_job *job, const qe_nlsat *s, qe_entry *entry);
int qe_entry_sign(qe_job *job, const qe_nlsat *s, qe_entry *entry);
bool qe_holds_now(qe_job *job, const qe_nlsat *s, qe_lit literal);

/* The one of an atom's two literals that holds at the present values. */
qe_lit qe_holding_literal(qe_job *job, const qe_nlsat *s, const qe_atom *atom);

/* Gives the present stage a value that satisfies its true literals and `extra`, and says whether
 * there is one. If there is none and `extra` is QE_NO_LIT, that becomes the solver's conflict. */
bool qe_choose_value(qe_job *job, qe_nlsat *s, qe_lit extra);

/* ---- Explanations (explain.c, single_cell.c) ---- */

/* An explanation is a valid clause whose literals are all false now. To assume a true literal is to
 * add its negation to the draft. */
void qe_begin_draft(qe_nlsat *s);
void qe_draft_assume(qe_job *job, qe_nlsat *s, qe_lit holding);

/* An infeasible interval: the places from `first` to `last` of a stack, where a literal fails. */
typedef struct {
    qe_lit literal;
    size_t first, last;
    bool is_closed; /* at its upper end */
} qe_interval;

QE_DEFINE_LIST(qe_interval_list, const qe_interval);

/* Explains why a chain of intervals, each of which meets the next, covers the present stage's line.
 * Unless `equation` is QE_NO_LIT, they cover just its roots. */
const qe_clause *qe_explain_cover(qe_job *job, qe_nlsat *s, const qe_interval_list *intervals,
                                  qe_lit equation);

/* These ask that polynomials be invariant, or delineable, on the cell that is described next. */
void qe_keep_invariant(qe_job *job, qe_nlsat *s, const qe_mpolys *irreducibles);
void qe_keep_delineable(qe_job *job, qe_nlsat *s, const qe_entry_list *entries);

/* Assumes the bounds of such a cell around the present values, in stages `top` to `floor` + 1. */
void qe_describe_cell(qe_job *job, qe_nlsat *s, size_t top, size_t floor);

/* ---- The search (search.c) ---- */

extern const qe_sat_theory qe_nlsat_theory;

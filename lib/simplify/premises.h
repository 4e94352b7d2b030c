/* What is assumed at some place in a formula, and questions about it. A question that would take
 * too long is left open. */
#pragma once

#include "formula/normal.h"
#include "groebner/basis.h"

/* Copy it by value to assume more in an inner context. */
typedef struct {
    uint64_t deadline;     /* in the job's work */
    const qe_basis *basis; /* of the equations assumed */
    const qe_nodes *facts; /* the other formulas assumed */
    struct qe_findings *latest;
} qe_premises;

qe_premises qe_no_premises(qe_job *job, const qe_field *field, const qe_vars *vars,
                           uint64_t deadline);

static inline bool qe_has_time(const qe_job *job, const qe_premises *p)
{
    return job->work < p->deadline;
}

typedef struct {
    const qe_premises *premises;
    const qe_node *node;
} qe_inquiry;

/* Gives the task an inquiry, and a share of the work that is left. NULL if that is too little. */
const void *qe_inquire(qe_job *job, const qe_premises *p, qe_task *task, const qe_node *node);

void qe_assume(qe_job *job, qe_premises *p, const qe_node *fact);

/* Whether the premises contradict `node`. It is false if the question is left open. */
bool qe_is_impossible(qe_job *job, const qe_premises *p, const qe_node *node);

/* A constant if the premises decide the atom, and else the atom. This is a qe_atom_rule. */
const qe_node *qe_decide_atom(qe_job *job, const qe_node *atom, const void *premises);

/* Assumes the equation, if any, that qe_decide_atom() has just found these premises to imply. That
 * brings the ideal nearer to its radical, where later questions are far easier. */
void qe_assume_implied(qe_job *job, qe_premises *p);

/* What the files of sat/ share. */
#pragma once

#include "sat/sat.h"

static inline void qe_sat_assign(qe_sat *sat, qe_lit literal, const qe_clause *reason)
{
    QE_ASSERT(qe_sat_is_open(sat, literal));
    qe_sat_variable *variable = qe_sat_state(sat, literal);
    sat->values[literal] = 1;
    sat->values[qe_negated(literal)] = -1;
    variable->level = qe_sat_level(sat);
    variable->reason = reason;
    sat->trail.items[sat->trail.length++] = literal;
}

/* Assigns what the clauses imply, up to the first conflict (trail.c). */
void qe_sat_propagate(qe_job *job, qe_sat *sat);

/* Makes a clause watch its two literals that were false last, or never (clauses.c). */
void qe_sat_watch(qe_job *job, qe_sat *sat, qe_clause *clause);

/* Deletes the less useful half of the learned clauses (clauses.c). */
void qe_sat_delete_learned(qe_job *job, qe_sat *sat);

/* Learns a clause from the conflict, and backjumps. If the conflict needs no decision, it returns
 * false instead, and fills the core (analyse.c). */
bool qe_sat_resolve_conflict(qe_job *job, qe_sat *sat);

/* Projection by linear algebra, for a system that is linear in all its unknowns. */
#pragma once

#include "formula/normal.h"
#include "poly/point.h"

/* Whether the system is linear, and has few enough minors to write them all. */
bool qe_suits_ranks(qe_job *job, const qe_system *system);

const qe_node *qe_project_by_ranks(qe_job *job, const qe_system *system);

/* The part of `auto` over RR that looks at what kind of block it has. */
#pragma once

#include "real/method.h"
#include "runtime/schedule.h"

/* Projects a block by a method for its kind, or by `general`, which takes any block. */
const qe_node *qe_project_by_structure(qe_job *job, const qe_block *block, qe_runner general);

/* Virtual substitution as a runner of `auto` over RR. Each function returns NULL if no step applies
 * to the block, since it would then only repeat another runner's work. */
#pragma once

#include "real/method.h"

/* A case with no test points goes to a CAD, and to the methods for special blocks. */
const qe_node *qe_project_by_substitution(qe_job *job, const qe_block *block);

/* For a sentence. A case with no test points goes to a search for a model. */
const qe_node *qe_decide_by_substitution(qe_job *job, const qe_block *block);

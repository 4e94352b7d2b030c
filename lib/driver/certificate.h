/* Certificates of sentences. */
#pragma once

#include "formula/node.h"
#include "poly/identity.h"

/* Identities that refute every conjunction in the disjunctive form of a false existential sentence,
 * or of the negation of a true universal one. It fails for any other formula. */
const qe_identity_list *qe_certificate_of(qe_job *job, const qe_node *sentence);

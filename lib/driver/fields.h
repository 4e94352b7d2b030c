/* Setting up the field that a caller names. */
#pragma once

#include "field/field.h"

/* Reads the name of a field, and fails unless it is one: the characteristic must be prime, and each
 * modulus irreducible and separable. A very large prime is left in the session's unproved_prime. */
const qe_field *qe_verified_field(qe_job *job, const char *name);

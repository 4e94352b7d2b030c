/* Checks the characteristic and the moduli of a caller's field. */
#include "driver/fields.h"

#include "base/stack.h"
#include "ideal/primes.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"
#include "syntax/read.h"
#include "syntax/write.h"

/* The reader has put the characteristic through a test that no composite number is known to pass.
 * Up to this size a proof takes a few hundredths of a second, so it is always made. A larger prime
 * is proved only when a result must be certified. */
enum { QUICKLY_PROVED_BITS = 256 };

/* Checks each extension in a tower that the caller gave, starting with the lowest. */
static const void *check_moduli(qe_job *job, const void *argument)
{
    const qe_field *field = argument;
    if (!field->is_unchecked)
        return field;
    check_moduli(job, field->base);

    const qe_mpoly *modulus = qe_mpoly_raised(job, field->base, field->moduli->items[0]);
    const qe_mpoly *factor = qe_proper_factor(job, modulus);
    if (factor != NULL)
        qe_fail(job, QE_ERROR_ARGUMENT, "the modulus %s is reducible: it has the factor %s",
                qe_poly_string(job, modulus), qe_poly_string(job, factor));
    if (qe_mpoly_is_zero(qe_mpoly_derivative(job, modulus, modulus->vars->items[0], 1)))
        qe_fail(job, QE_ERROR_ARGUMENT, "the modulus %s is inseparable: its derivative is zero",
                qe_poly_string(job, modulus));
    return field;
}

static const void *checked_field(qe_job *job, const void *name)
{
    const qe_field *field = qe_read_field(job, name);
    if (fmpz_bits(field->characteristic) > QUICKLY_PROVED_BITS)
        job->session->unproved_prime = field->characteristic;
    else if (qe_field_is_modular(field))
        qe_prove_prime(job, field->characteristic);
    /* Certifying makes the Groebner bases of the check exact in characteristic p. Over a very large
     * prime they are exact anyway, and certifying would force the proof that was just put off. */
    job->session->certify = qe_field_is_modular(field) && job->session->unproved_prime == NULL;
    qe_until_lucky(job, check_moduli, field);
    job->session->certify = false;
    return field;
}

const qe_field *qe_verified_field(qe_job *job, const char *name)
{
    return qe_on_large_stack(job, checked_field, name);
}

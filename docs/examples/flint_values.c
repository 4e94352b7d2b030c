/* Hands a FLINT polynomial and a GMP number to quelim, and takes a polynomial back: for which p
 * does x^3 + p*x + 2 have a double root?
 *
 * > p^3+27
 */
#include <stdio.h>

#include <gmp.h>

#include <flint/fmpz_mpoly.h>

#include <quelim.h> /* after those, so that it declares their conversions */

static const char *NAMES[] = {"x", "p", "q"};

/* The equation `value` = 0, with `q` in place of that variable. */
static qe_status equation(qe_formula **atom, qe_context *context, const fmpz_mpoly_t value,
                          const fmpz_mpoly_ctx_t ring, const mpz_t q)
{
    qe_element *number = NULL;
    qe_poly *general = NULL, *constant = NULL, *special = NULL;
    qe_status status = QE_OK;
    if ((status = qe_poly_from_fmpz_mpoly(&general, context, value, NAMES, ring)) == QE_OK &&
        (status = qe_element_from_mpz(&number, context, q)) == QE_OK &&
        (status = qe_poly_constant(&constant, number)) == QE_OK &&
        (status = qe_poly_substitute(&special, general, "q", constant)) == QE_OK)
        status = qe_formula_atom(atom, special, QE_RELATION_EQ);
    qe_poly_free(special);
    qe_poly_free(constant);
    qe_poly_free(general);
    qe_element_free(number);
    return status;
}

static int double_root(fmpz_mpoly_t condition, const fmpz_mpoly_t f, const fmpz_mpoly_ctx_t ring,
                       const mpz_t q)
{
    qe_context *context = NULL;
    qe_formula *atoms[2] = {NULL, NULL}, *both = NULL, *problem = NULL, *answer = NULL;
    qe_poly *poly = NULL;
    fmpz_mpoly_derivative(condition, f, 0, ring);
    int ok = qe_context_new(&context, "QQ") == QE_OK &&
             equation(&atoms[0], context, f, ring, q) == QE_OK &&
             equation(&atoms[1], context, condition, ring, q) == QE_OK &&
             qe_formula_and(&both, context, (const qe_formula *const *)atoms, 2) == QE_OK &&
             qe_formula_exists(&problem, NAMES, 1, both) == QE_OK &&
             qe_canonical(&answer, problem) == QE_OK && qe_formula_poly(&poly, answer) == QE_OK &&
             qe_poly_to_fmpz_mpoly(condition, poly, NAMES, ring) == QE_OK;
    qe_poly_free(poly);
    qe_formula_free(answer);
    qe_formula_free(problem);
    qe_formula_free(both);
    qe_formula_free(atoms[0]);
    qe_formula_free(atoms[1]);
    qe_context_free(context);
    return ok;
}

int main(void)
{
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t f, condition;
    mpz_t q;
    fmpz_mpoly_ctx_init(ring, 3, ORD_LEX);
    fmpz_mpoly_init(f, ring);
    fmpz_mpoly_init(condition, ring);
    mpz_init_set_si(q, 2);
    fmpz_mpoly_set_str_pretty(f, "x^3 + p*x + q", NAMES, ring);

    int ok = double_root(condition, f, ring, q);
    if (ok)
        fmpz_mpoly_print_pretty(condition, NAMES, ring);
    (void)fprintf(ok ? stdout : stderr, "%s\n", ok ? "" : qe_last_error());

    mpz_clear(q);
    fmpz_mpoly_clear(condition, ring);
    fmpz_mpoly_clear(f, ring);
    fmpz_mpoly_ctx_clear(ring);
    flint_cleanup();
    return !ok;
}

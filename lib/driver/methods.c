/* Every method, by its qe_method value. To add one, see docs/architecture.md. */
#include "driver/methods.h"

#include <string.h>

extern const qe_closed_method qe_auto_method, qe_cgs_method, qe_eliminant_method, qe_gcd_method,
    qe_grigoriev_method, qe_hybrid_method, qe_ierardi_method;
extern const qe_real_method qe_real_auto_method, qe_bkr_method, qe_cad_method, qe_critical_method,
    qe_discriminant_method, qe_hermite_method, qe_quadratic_method, qe_simplex_method,
    qe_sturm_method, qe_vs_method;

static const qe_method_entry METHODS[] = {
    [QE_METHOD_AUTO] = {"auto", &qe_auto_method, &qe_real_auto_method},
    [QE_METHOD_CGS] = {"cgs", &qe_cgs_method, NULL},
    [QE_METHOD_RESULTANT] = {"resultant", &qe_ierardi_method, NULL},
    [QE_METHOD_GRIGORIEV] = {"grigoriev", &qe_grigoriev_method, NULL},
    [QE_METHOD_GCD] = {"gcd", &qe_gcd_method, NULL},
    [QE_METHOD_HYBRID] = {"hybrid", &qe_hybrid_method, NULL},
    [QE_METHOD_BKR] = {"bkr", NULL, &qe_bkr_method},
    [QE_METHOD_CRITICAL] = {"critical", NULL, &qe_critical_method},
    [QE_METHOD_VS] = {"vs", NULL, &qe_vs_method},
    [QE_METHOD_CAD] = {"cad", NULL, &qe_cad_method},
    [QE_METHOD_ELIMINANT] = {"eliminant", &qe_eliminant_method, NULL},
    [QE_METHOD_SIMPLEX] = {"simplex", NULL, &qe_simplex_method},
    [QE_METHOD_STURM] = {"sturm", NULL, &qe_sturm_method},
    [QE_METHOD_HERMITE] = {"hermite", NULL, &qe_hermite_method},
    [QE_METHOD_QUADRATIC] = {"quadratic", NULL, &qe_quadratic_method},
    [QE_METHOD_DISCRIMINANT] = {"discriminant", NULL, &qe_discriminant_method},
};
enum { METHOD_COUNT = sizeof METHODS / sizeof METHODS[0] };

const qe_method_entry *qe_method_entry_of(qe_method method)
{
    return (size_t)method < METHOD_COUNT ? &METHODS[method] : NULL;
}

bool qe_method_serves(const qe_method_entry *method, bool is_real)
{
    return is_real ? method->real != NULL : method->closed != NULL;
}

void qe_list_methods(char *out, size_t room, bool is_real)
{
    size_t last = METHOD_COUNT - 1;
    while (last > 0 && !qe_method_serves(&METHODS[last], is_real))
        last--;
    *out = '\0';
    for (size_t i = 0; i <= last; i++)
        if (qe_method_serves(&METHODS[i], is_real))
            (void)snprintf(out + strlen(out), room - strlen(out), "%s%s",
                           i == 0     ? ""
                           : i < last ? ", "
                                      : " or ",
                           METHODS[i].name);
}

/* Algebraic points, and checking them against a system. */
#include "poly/point.h"

#include "poly/univariate.h"

qe_mpolys *qe_system_polys(qe_job *job, const qe_system *system)
{
    return qe_mpolys_join(job, qe_mpolys_join(job, system->equations, system->inequations),
                          qe_mpolys_join(job, system->assumed_zero, system->assumed_nonzero));
}

const qe_vars *qe_system_parameters(qe_job *job, const qe_system *system)
{
    return qe_vars_outside(job, qe_mpolys_vars(job, qe_system_polys(job, system)),
                           qe_vars_set(job, system->bound));
}

qe_algebraic *qe_algebraic_new(qe_job *job, const qe_vars *vars, const qe_mpolys *values,
                               const qe_mpoly *modulus)
{
    qe_algebraic *point = QE_RECORD(job, qe_algebraic, 4);
    point->vars = qe_retain(vars);
    point->modulus = qe_retain(qe_mpoly_normalised(job, modulus));
    qe_mpolys *reduced = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, value, values)
        qe_mpolys_push(job, reduced, qe_remainder(job, value, modulus));
    point->values = qe_retain(reduced);
    return point;
}

const qe_algebraic *qe_algebraic_solving(qe_job *job, const qe_algebraic *point,
                                         const qe_system *system)
{
    const qe_mpoly *modulus = point->modulus;
    QE_EACH (const qe_mpoly, f, system->equations)
        modulus = qe_univariate_gcd(
            job, modulus, qe_evaluate_modulo(job, f, point->vars, point->values, modulus));
    QE_EACH (const qe_mpoly, g, system->inequations)
        modulus = qe_coprime_part(job, modulus,
                                  qe_evaluate_modulo(job, g, point->vars, point->values, modulus));
    return qe_mpoly_is_constant(modulus)
               ? NULL
               : qe_algebraic_new(job, point->vars, point->values, modulus);
}

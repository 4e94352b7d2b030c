/* Determinants, ranks and resultants as whole computations, which start again if a prime proves
 * unlucky. The caller has checked the arguments and called qe_begin_work(). */
#pragma once

#include "closed/grigoriev/rank.h"
#include "closed/ierardi/isolated.h"

/* The determinant of a square matrix, or its characteristic polynomial in `var` if that is set. */
const qe_mpoly *qe_run_determinant(qe_job *job, const qe_pmatrix *matrix, const qe_var *var,
                                   qe_algorithm algorithm);
const qe_rank_case_list *qe_run_rank_cases(qe_job *job, const qe_pmatrix *matrix);
const qe_mpoly *qe_run_resultant(qe_job *job, const qe_forms *forms);
const qe_mpolys *qe_run_subresultants(qe_job *job, const qe_mpolys *pair, const qe_var *var);

/* The resultant of the forms perturbed by `t`, or its limit at 0 if `t` is NULL. */
const qe_mpoly *qe_run_perturbed_resultant(qe_job *job, const qe_forms *forms, const qe_var *t);

/* The resultant of some polynomials with the linear form u0 + u1*x1 + ... + un*xn. */
const qe_mpoly *qe_run_u_resultant(qe_job *job, const qe_mpolys *polys, const qe_vars *x,
                                   const qe_vars *u);

/* Whether all of `others` vanish at some limit of the solutions of the perturbed square system. */
bool qe_run_limit_test(qe_job *job, const qe_vars *unknowns, const qe_mpolys *square,
                       const qe_mpolys *others);

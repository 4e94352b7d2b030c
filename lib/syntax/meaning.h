/* What expressions and cases mean, as numbers and as formulas. */
#pragma once

#include "algebraic/real.h"
#include "base/text.h"
#include "formula/answer.h"

/* Over RR: a ball around an expression, whose variables have values at the point. */
arb_srcptr qe_enclose_expr(qe_job *job, const qe_expr *e, const qe_real_list *point,
                           slong precision);

/* The decimal form of an expression without variables, which must not be zero unless it is 0. */
const qe_text *qe_expr_decimal(qe_job *job, const qe_expr *e, size_t digits);

/* The formula for a case's condition and restrictions. It may have quantifiers, for its roots. */
const qe_node *qe_case_formula(qe_job *job, const qe_case *c);

/* All the free variables of some cases. */
const qe_vars *qe_cases_vars(qe_job *job, const qe_case_list *cases);

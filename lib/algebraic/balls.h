/* Arb's balls as objects, and the isolation of roots from balls around coefficients. */
#pragma once

#include "base/list.h"

typedef struct qe_balls {
    slong length;
    arb_struct at[];
} qe_balls;

QE_DEFINE_LIST(qe_balls_list, qe_balls);

/* That many zeros. */
qe_balls *qe_balls_new(qe_job *job, slong length);

/* Counts that many products of balls as work. */
void qe_spend_on_balls(qe_job *job, slong products, slong precision);

/* 0 if the ball has zero in it. */
static inline int qe_ball_sign(const arb_t ball)
{
    return arb_is_positive(ball) - arb_is_negative(ball);
}

/* Sets `value` to a polynomial's at x, and returns its sign if that is known. */
int qe_balls_evaluate(qe_job *job, arb_t value, const qe_balls *poly, const arf_t x,
                      slong precision);

/* Intervals that isolate the real roots, in increasing order. Each is three exact balls: its ends,
 * which are not roots, and the sign at the lower. NULL if the precision is too low, as it always is
 * for a multiple real root. */
const qe_balls_list *qe_isolate(qe_job *job, const qe_balls *poly, slong precision);

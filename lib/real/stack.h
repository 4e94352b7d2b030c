/* The line above a point, cut at the roots of several polynomials. Its places are numbered from 0:
 * the even ones are open sectors, and the odd ones sections. */
#pragma once

#include "algebraic/real.h"

/* Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_var *var;
    const qe_line_list *lines; /* one for each polynomial */
    qe_real_list *roots;       /* of them all */
    size_t places;
    size_t **sections; /* for each line, the place of each of its roots */
} qe_stack;

qe_stack qe_stack_of(qe_job *job, const qe_var *var, const qe_line_list *lines);

/* The same for the lines of some polynomials above a point. */
qe_stack qe_stack_over(qe_job *job, const qe_mpolys *polys, const qe_var *var,
                       const qe_real_list *point);

/* The place on one line that contains a place of the stack. */
size_t qe_stack_place_on(const qe_stack *stack, size_t line, size_t place);

/* The point `below` the stack, extended by a sample of a place. If `copies`, the result shares no
 * number with them, and they are not refined, so another thread may call this. */
const qe_real_list *qe_stack_point(qe_job *job, const qe_stack *stack, const qe_real_list *below,
                                   size_t place, bool copies);

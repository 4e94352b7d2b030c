/* Merges the roots of several polynomials into one stack of sectors and sections. */
#include "real/stack.h"

static bool is_simpler(const qe_real *a, const qe_real *b)
{
    if (a->poly == NULL || b->poly == NULL)
        return a->poly == NULL;
    if (a->base->length != b->base->length)
        return a->base->length < b->base->length;
    return qe_mpoly_degree_in(a->poly, a->var) < qe_mpoly_degree_in(b->poly, b->var);
}

qe_stack qe_stack_of(qe_job *job, const qe_var *var, const qe_line_list *lines)
{
    size_t total = 0, done = 0;
    for (size_t i = 0; i < lines->length; i++)
        total += lines->items[i]->roots->length;
    size_t *places = QE_NEW_ARRAY(job, size_t, total);
    size_t **sections = QE_NEW_ARRAY(job, size_t *, lines->length);
    qe_real_list *roots = qe_real_list_new(job);
    for (size_t i = 0; i < lines->length; i++) {
        sections[i] = places + done;
        QE_EACH (qe_real, root, lines->items[i]->roots) {
            size_t place = qe_place_among(job, roots, root);
            if (place % 2 == 0)
                qe_real_list_insert(job, roots, place / 2, root);
            else if (is_simpler(root, roots->items[place / 2]))
                QE_ASSIGN(roots->items[place / 2], root);
            for (size_t j = 0; place % 2 == 0 && j < done; j++) /* those above a new root move up */
                places[j] += places[j] > place ? 2 : 0;
            places[done++] = place | 1;
        }
    }
    return (qe_stack){var, lines, roots, 2 * roots->length + 1, sections};
}

size_t qe_stack_place_on(const qe_stack *stack, size_t line, size_t place)
{
    size_t count = stack->lines->items[line]->roots->length, below = 0;
    while (below < count && stack->sections[line][below] < place)
        below++;
    return 2 * below + (below < count && stack->sections[line][below] == place);
}

const qe_real_list *qe_stack_point(qe_job *job, const qe_stack *stack, const qe_real_list *below,
                                   size_t place, bool copies)
{
    if (!copies)
        return qe_real_list_with(job, below, qe_place_sample(job, stack->var, stack->roots, place));
    qe_real_list *point = qe_point_copy(job, below);
    qe_real *const *roots = stack->roots->items;
    qe_real *upper = roots[place / 2] != NULL ? qe_real_copy(job, roots[place / 2], point) : NULL;
    if (place % 2 == 1)
        return qe_real_list_with(job, point, upper);
    qe_real *lower = place > 0 ? qe_real_copy(job, roots[place / 2 - 1], point) : NULL;
    return qe_real_list_with(job, point, qe_real_between(job, stack->var, lower, upper));
}

qe_stack qe_stack_over(qe_job *job, const qe_mpolys *polys, const qe_var *var,
                       const qe_real_list *point)
{
    qe_line_list *lines = qe_line_list_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_line_list_push(job, lines, qe_line_at(job, p, var, point));
    return qe_stack_of(job, var, lines);
}

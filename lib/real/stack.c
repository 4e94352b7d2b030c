#include "real/stack.h"

/* Equal roots share one of these, so that no equality is proved twice. */
typedef struct {
    size_t place;
} section;

QE_DEFINE_LIST(section_list, section);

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
    qe_stack stack = {var, lines, qe_real_list_new(job), 0,
                      QE_NEW_ARRAY(job, size_t *, lines->length)};
    section_list *sorted = section_list_new(job), *of_each_root = section_list_new(job);
    QE_EACH (const qe_line, line, lines)
        QE_EACH (qe_real, root, line->roots) {
            size_t place = qe_place_among(job, stack.roots, root), index = place / 2;
            if (place % 2 == 0) {
                qe_real_list_insert(job, stack.roots, index, root);
                section_list_insert(job, sorted, index, QE_NEW(job, section, NULL));
            } else if (is_simpler(root, stack.roots->items[index])) {
                QE_ASSIGN(stack.roots->items[index], root);
            }
            section_list_push(job, of_each_root, sorted->items[index]);
        }
    stack.places = 2 * sorted->length + 1;
    for (size_t i = 0; i < sorted->length; i++)
        sorted->items[i]->place = 2 * i + 1;
    size_t *places = QE_NEW_ARRAY(job, size_t, of_each_root->length);
    for (size_t i = 0; i < of_each_root->length; i++)
        places[i] = of_each_root->items[i]->place;
    for (size_t i = 0; i < lines->length; i++) {
        stack.sections[i] = places;
        places += lines->items[i]->roots->length;
    }
    return stack;
}

size_t qe_stack_place_on(const qe_stack *stack, size_t line, size_t place)
{
    size_t count = stack->lines->items[line]->roots->length, below = 0;
    while (below < count && stack->sections[line][below] < place)
        below++;
    return 2 * below + (below < count && stack->sections[line][below] == place);
}

qe_real *qe_stack_sample(qe_job *job, const qe_stack *stack, size_t place)
{
    qe_real *const *roots = stack->roots->items;
    if (place % 2 == 1)
        return roots[place / 2];
    return qe_real_between(job, stack->var, place > 0 ? roots[place / 2 - 1] : NULL,
                           roots[place / 2]);
}

const qe_real_list *qe_stack_point(qe_job *job, const qe_stack *stack, const qe_real_list *below,
                                   size_t place, bool copies)
{
    if (!copies)
        return qe_real_list_with(job, below, qe_stack_sample(job, stack, place));
    qe_real_list *point = qe_point_copy(job, below);
    qe_real *const *roots = stack->roots->items;
    qe_real *upper = roots[place / 2] != NULL ? qe_real_copy(job, roots[place / 2], point) : NULL;
    if (place % 2 == 1)
        return qe_real_list_with(job, point, upper);
    qe_real *lower = place > 0 ? qe_real_copy(job, roots[place / 2 - 1], point) : NULL;
    return qe_real_list_with(job, point, qe_real_between(job, stack->var, lower, upper));
}

/* Takes the cheap steps, splits what is left into independent systems, and projects each by the
 * faster of two methods. */
#include "base/partition.h"
#include "linear/polyhedra/polyhedra.h"
#include "runtime/schedule.h"

/* Few combinations are ever needed in most problems, and then they take less than this. */
enum { HEAD_START_OF_COMBINING = 1000000 };

/* Up to three dimensions a hull has about as many vertices as facets, and so is the likelier. In
 * more it may have exponentially many. */
enum { FEW_DIMENSIONS = 3, ODDS_ON_HULL = 8 };

typedef struct {
    const qe_constraints *polyhedron;
    qe_range bound;
} projection;

static const void *by_combining(qe_job *job, const void *argument)
{
    const projection *p = argument;
    return qe_project_by_combining(job, p->polyhedron, p->bound);
}

static const void *by_hull(qe_job *job, const void *argument)
{
    const projection *p = argument;
    return qe_project_by_hull(job, p->polyhedron, p->bound);
}

/* Marks the coordinates that are not bound, and returns how many of them were not marked. */
static size_t mark_free(const qe_constraint *c, qe_range bound, size_t *marks, size_t mark)
{
    size_t count = 0;
    for (const qe_summand *s = c->summands; s < c->summands + c->length; s++) {
        count += !qe_in_range(bound, s->coordinate) && marks[s->coordinate] != mark;
        marks[s->coordinate] = mark;
    }
    return count;
}

static const qe_constraints *by_race(qe_job *job, const projection *p, size_t dimension)
{
    const qe_runner combining = {"Fourier-Motzkin", by_combining, p},
                    hull = {"convex hull", by_hull, p};
    if (dimension > FEW_DIMENSIONS)
        return qe_race(job, &(qe_race_plan){combining, hull, HEAD_START_OF_COMBINING, 1}, NULL);
    const qe_constraints *result = qe_attempt(job, HEAD_START_OF_COMBINING, by_combining, p);
    return result != NULL
               ? result
               : qe_race(job,
                         &(qe_race_plan){hull, combining, HEAD_START_OF_COMBINING, ODDS_ON_HULL},
                         NULL);
}

/* The finest groups that share no bound coordinate. */
static const qe_constraints_list *groups_of(qe_job *job, const qe_constraints *constraints,
                                            qe_range bound)
{
    size_t count = constraints->length;
    size_t *partition = qe_partition_new(job, count + qe_constraints_dimension(constraints));
    for (size_t i = 0; i < count; i++) {
        const qe_constraint *c = constraints->items[i];
        qe_spend(job, 10 * c->length);
        for (const qe_summand *s = c->summands; s < c->summands + c->length; s++)
            if (qe_in_range(bound, s->coordinate))
                qe_unite(partition, i, count + s->coordinate);
    }
    return qe_classes(job, partition, &constraints->any);
}

static bool is_within(const qe_constraint *c, const size_t *marks, size_t mark)
{
    for (size_t i = 0; i < c->length; i++)
        if (marks[c->summands[i].coordinate] != mark)
            return false;
    return true;
}

/* Projects a group together with those of `*others` that have only its coordinates. */
static const qe_constraints *project_group(qe_job *job, const qe_constraints *group, qe_range bound,
                                           const qe_constraints **others, size_t *marks,
                                           size_t mark)
{
    size_t dimension = 0;
    QE_EACH (const qe_constraint, c, group)
        dimension += mark_free(c, bound, marks, mark);
    qe_constraints *whole = qe_constraints_copy(job, group), *left = qe_constraints_new(job);
    qe_spend(job, 10 * (*others)->length);
    QE_EACH (const qe_constraint, c, *others)
        qe_constraints_push(job, is_within(c, marks, mark) ? whole : left, c);
    *others = left;
    return dimension > 0 ? by_race(job, &(projection){whole, bound}, dimension)
                         : qe_constraints_new(job);
}

const qe_constraints *qe_project_polyhedron(qe_job *job, const qe_constraints *polyhedron,
                                            qe_range bound)
{
    qe_scope scope = qe_scope_open(job);
    qe_constraints *with_bound = qe_constraints_new(job), *without = qe_constraints_new(job);
    QE_EACH (const qe_constraint, c, qe_eliminate_sparse(job, polyhedron, bound).left)
        qe_constraints_push(job, qe_constraint_meets(c, bound) ? with_bound : without, c);
    const qe_constraints *others = without;
    const qe_constraints_list *groups = groups_of(job, with_bound, bound);
    size_t *marks = QE_NEW_ARRAY(job, size_t, qe_constraints_dimension(polyhedron));
    qe_constraints *all = qe_constraints_new(job);
    for (size_t i = 0; i < groups->length; i++)
        qe_constraints_append(job, all,
                              project_group(job, groups->items[i], bound, &others, marks, i + 1));
    if (groups->length == 1 && others->length == 0)
        return qe_scope_keep(job, scope, all);
    qe_constraints_append(job, all, others);
    qe_constraints *result = qe_constraints_new(job);
    QE_EACH (const qe_constraints, group, groups_of(job, all, QE_ALL_COORDINATES))
        qe_constraints_append(job, result,
                              qe_without_redundant(job, qe_constraints_new(job), group));
    return qe_scope_keep(job, scope, result);
}

/* Variables, their order, and operations on sorted sets of them. */
#include "field/var.h"

#include <string.h>

#include "base/random.h"
#include "base/sort.h"
#include "base/text.h"

const qe_var *qe_var_named(qe_job *job, const char *name, size_t length)
{
    qe_var *var = qe_new(job, sizeof *var + length + 1, NULL);
    memcpy(var->name, name, length);
    for (size_t i = 0; i < length; i++)
        var->hash = qe_mix(var->hash, (unsigned char)name[i]);
    return var;
}

const qe_var *qe_var_fresh(qe_job *job)
{
    qe_var *var = qe_new(job, sizeof *var + 1, NULL);
    var->serial = ++job->fresh_variables;
    var->hash = qe_mix(1, var->serial);
    return var;
}

const qe_var *qe_var_unused(qe_job *job, const char *stem, const qe_vars *taken)
{
    const qe_vars *set = qe_vars_set(job, taken);
    for (uint64_t number = 0;; number++) {
        qe_text *name = qe_text_new(job);
        qe_text_add(job, name, stem);
        if (number > 0)
            qe_text_add_count(job, name, number);
        const qe_var *var = qe_var_named(job, name->chars, name->length);
        if (!qe_vars_contain(set, var))
            return var;
    }
}

static size_t leading_digits(const char *text)
{
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

/* Of two runs of digits the shorter comes first, so x2 precedes x10. */
static int compare_names(const char *a, const char *b)
{
    for (; *a == *b; a++, b++)
        if (*a == '\0')
            return 0;
    size_t a_digits = leading_digits(a), b_digits = leading_digits(b);
    if (a_digits != b_digits)
        return QE_COMPARE(a_digits, b_digits);
    return QE_COMPARE((unsigned char)*a, (unsigned char)*b);
}

int qe_var_compare(const void *a, const void *b)
{
    const qe_var *u = a, *v = b;
    if (u == v)
        return 0;
    if (u->serial != 0 || v->serial != 0)
        return QE_COMPARE(u->serial - 1, v->serial - 1); /* a serial of 0 wraps to the end */
    return compare_names(u->name, v->name);
}

bool qe_var_equal(const qe_var *a, const qe_var *b)
{
    return a->hash == b->hash && qe_var_compare(a, b) == 0;
}

bool qe_var_key_equal(qe_job *job, const void *a, const void *b)
{
    (void)job;
    return qe_var_equal(a, b);
}

size_t qe_vars_find(const qe_vars *set, const qe_var *var)
{
    size_t low = 0, high = set->length;
    while (high - low > 16) {
        size_t middle = low + (high - low) / 2;
        if (qe_var_compare(var, set->items[middle]) < 0)
            high = middle;
        else
            low = middle;
    }
    for (; low < high; low++)
        if (qe_var_equal(var, set->items[low]))
            return low;
    return QE_NOT_FOUND;
}

bool qe_vars_contain(const qe_vars *set, const qe_var *var)
{
    return qe_vars_find(set, var) != QE_NOT_FOUND;
}

bool qe_vars_include(const qe_vars *set, const qe_vars *subset)
{
    if (set == subset)
        return true;
    QE_EACH (const qe_var, var, subset)
        if (!qe_vars_contain(set, var))
            return false;
    return true;
}

bool qe_vars_meet(const qe_vars *a, const qe_vars *b)
{
    const qe_vars *smaller = a->length < b->length ? a : b;
    QE_EACH (const qe_var, var, smaller)
        if (qe_vars_contain(smaller == a ? b : a, var))
            return true;
    return false;
}

const qe_vars *qe_vars_set(qe_job *job, const qe_vars *vars)
{
    qe_vars *set = qe_vars_new(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_var, var, qe_vars_sorted(job, vars, qe_var_compare))
        if (set->length == 0 || !qe_var_equal(var, set->items[set->length - 1]))
            qe_vars_push(job, set, var);
    qe_scope_close(job, scope);
    return set;
}

/* The union of two disjoint sets. It makes few comparisons if the second is small. */
static const qe_vars *merged(qe_job *job, const qe_vars *large, const qe_vars *small)
{
    qe_vars *all = qe_vars_new(job);
    size_t next = 0;
    qe_spend(job, 5 * large->length);
    QE_EACH (const qe_var, var, small) {
        size_t low = next;
        for (size_t high = large->length; low < high;) {
            size_t middle = (low + high) / 2;
            if (qe_var_compare(large->items[middle], var) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        while (next < low)
            qe_vars_push(job, all, large->items[next++]);
        qe_vars_push(job, all, var);
    }
    while (next < large->length)
        qe_vars_push(job, all, large->items[next++]);
    return all;
}

const qe_vars *qe_vars_union_all(qe_job *job, const qe_vars_list *sets)
{
    if (sets->length == 0)
        return qe_vars_new(job);
    const qe_vars *largest = sets->items[0];
    QE_EACH (const qe_vars, set, sets)
        if (set->length > largest->length)
            largest = set;
    qe_scope scope = qe_scope_open(job);
    qe_vars *others = qe_vars_new(job);
    QE_EACH (const qe_vars, set, sets) {
        qe_spend(job, 10 * set->length);
        if (set != largest)
            QE_EACH (const qe_var, var, set)
                if (!qe_vars_contain(largest, var))
                    qe_vars_push(job, others, var);
    }
    if (others->length > 0)
        largest = merged(job, largest, qe_vars_set(job, others));
    return qe_scope_keep(job, scope, largest);
}

const qe_vars *qe_vars_union(qe_job *job, const qe_vars *a, const qe_vars *b)
{
    if (qe_vars_include(a, b))
        return a;
    return qe_vars_union_all(job, qe_vars_list_pair(job, a, b));
}

static const qe_vars *select_vars(qe_job *job, const qe_vars *vars, const qe_vars *set, bool inside)
{
    qe_vars *selected = qe_vars_new(job);
    qe_spend(job, 10 * vars->length);
    QE_EACH (const qe_var, var, vars)
        if (qe_vars_contain(set, var) == inside)
            qe_vars_push(job, selected, var);
    return selected;
}

const qe_vars *qe_vars_within(qe_job *job, const qe_vars *vars, const qe_vars *set)
{
    return select_vars(job, vars, set, true);
}

const qe_vars *qe_vars_outside(qe_job *job, const qe_vars *vars, const qe_vars *set)
{
    return select_vars(job, vars, set, false);
}

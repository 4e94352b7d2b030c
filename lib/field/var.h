/* Variables, and sets of them. A set is a list sorted by qe_var_compare(), with no repeats. */
#pragma once

#include "base/list.h"
#include "runtime/budget.h"
#include "runtime/steps.h"

typedef struct {
    uint64_t hash;
    uint64_t serial; /* 0 for a named variable */
    char name[];
} qe_var;

QE_DEFINE_LIST(qe_vars, const qe_var);
QE_DEFINE_LIST(qe_vars_list, const qe_vars);

#define QE_NOT_FOUND SIZE_MAX

const qe_var *qe_var_named(qe_job *job, const char *name, size_t length);

/* A variable that differs from all others. It must not outlive the job. */
const qe_var *qe_var_fresh(qe_job *job);

/* A variable called `stem`, or else that followed by the least number that keeps it out of `taken`,
 * which need not be a set. */
const qe_var *qe_var_unused(qe_job *job, const char *stem, const qe_vars *taken);

/* Puts fresh variables first, oldest first, and then named ones by name, with x2 before x10. */
int qe_var_compare(const void *a, const void *b);
bool qe_var_equal(const qe_var *a, const qe_var *b);

/* The same as a qe_equality, for maps. */
bool qe_var_key_equal(qe_job *job, const void *a, const void *b);

/* The position of a variable in a set, or QE_NOT_FOUND. */
size_t qe_vars_find(const qe_vars *set, const qe_var *var);
bool qe_vars_contain(const qe_vars *set, const qe_var *var);
bool qe_vars_include(const qe_vars *set, const qe_vars *subset);
bool qe_vars_meet(const qe_vars *a, const qe_vars *b);

/* The set of the variables in any list. */
const qe_vars *qe_vars_set(qe_job *job, const qe_vars *vars);

/* The union of a list of sets, and of two. */
const qe_vars *qe_vars_union_all(qe_job *job, const qe_vars_list *sets);
const qe_vars *qe_vars_union(qe_job *job, const qe_vars *a, const qe_vars *b);

/* The members of any list that are in a set, or that are not, in their old order. */
const qe_vars *qe_vars_within(qe_job *job, const qe_vars *vars, const qe_vars *set);
const qe_vars *qe_vars_outside(qe_job *job, const qe_vars *vars, const qe_vars *set);

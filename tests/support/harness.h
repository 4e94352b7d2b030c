/* What every test file needs: cmocka, a job to work in, and values from text. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "base/random.h"
#include "driver/methods.h"
#include "formula/normal.h"

typedef void job_body(qe_job *job);

/* Runs `body` in a new context, checks that nothing leaks, and returns its status. */
qe_status status_in(const char *field, job_body *body);

/* The same, where it must succeed. */
void run_in(const char *field, job_body *body);

/* Over QQ, small and large prime fields, extensions and a function field. */
void run_in_every_field(job_body *body);

/* Each defines a cmocka test, whose body follows and has `job`. */
#define DEFINE_JOB_TEST(name, run)                                                                 \
    static void name##_body(qe_job *job);                                                          \
    static void name(void **state)                                                                 \
    {                                                                                              \
        (void)state;                                                                               \
        run;                                                                                       \
    }                                                                                              \
    static void name##_body(qe_job *job)
#define TEST_IN(field, name) DEFINE_JOB_TEST(name, run_in(field, name##_body))
#define TEST_IN_EVERY_FIELD(name) DEFINE_JOB_TEST(name, run_in_every_field(name##_body))
#define TEST(name) static void name(void **state __attribute__((unused)))

/* Repeats a random test, more often if QE_TEST_SCALE is set, and frees each round's values. */
#define FOR_ROUNDS(job, count)                                                                     \
    for (size_t round = 0, round_scope = qe_scope_open(job); round < scaled(count);                \
         round++, qe_scope_close(job, round_scope))
size_t scaled(size_t count);

void use_threads(qe_job *job, unsigned count);

/* A task that counts a uint64_t of work, in small steps. */
const void *spend(qe_job *job, const void *work);

const qe_var *var(qe_job *job, const char *name);
const qe_mpoly *poly(qe_job *job, const char *text);

/* The normal form of a formula. */
const qe_node *formula(qe_job *job, const char *text);

/* Lists, from items separated by commas. */
qe_vars *vars(qe_job *job, const char *names);
qe_mpolys *polys(qe_job *job, const char *texts);

const char *poly_text(qe_job *job, const qe_mpoly *p);
const char *formula_text(qe_job *job, const qe_node *node);
const char *formula_in(qe_job *job, qe_syntax syntax, const qe_node *node);

void assert_same_poly(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
void assert_contains(const char *text, const char *part);

/* Compares two normal, quantifier-free formulas by evaluation at points, and then by the library's
 * own decision procedure. It shows `problem` if they differ. */
void assert_equivalent(qe_job *job, const qe_node *a, const qe_node *b, const qe_node *problem);

/* Compares an answer over RR with a CAD of the problem, at values of the parameters that are small
 * integers and so are often on a wall. */
void assert_right_at_points(qe_job *job, const qe_node *answer, const qe_node *problem,
                            size_t count);

/* The answer of one method. */
const qe_node *eliminated_by(qe_job *job, qe_method method, const qe_node *problem);

/* Runs over every method for closed fields. */
#define FOR_CLOSED_METHODS(method)                                                                 \
    for (qe_method method = 0; qe_method_entry_of(method) != NULL; (method)++)                     \
        if (qe_method_entry_of(method)->closed != NULL)

#endif

/* quelim: quantifier elimination for formulas about polynomials.
 *
 * Conventions, for every call below:
 *
 * - A call that can fail returns a qe_status, and qe_last_error() then says why. Results come
 *   first in the arguments, and are NULL (or zero) after a failure.
 * - Arguments are borrowed and results are owned: give each result to its qe_*_free(), which
 *   ignores NULL. Values never change, and each keeps its context alive, so handles may be freed
 *   in any order and on any thread.
 * - A call that returns no status answers 0 or NULL for a NULL handle or an index out of range. A
 *   `const char *` that it returns lives as long as the handle.
 * - The handles given to one call must come from one context. One thread at a time may work in a
 *   context; separate contexts are independent.
 * - Variables are known by name, and range over the algebraic closure of the context's field;
 *   under "RR", over the reals.
 * - Enumerations may gain values in later releases. Existing values never change.
 */
#ifndef QE_QUELIM_H
#define QE_QUELIM_H

#include <stddef.h>
#include <stdint.h>

/* The version of this header. A library with the same soname and no lower a number can serve it. */
#define QE_VERSION_MAJOR 0
#define QE_VERSION_MINOR 2
#define QE_VERSION_PATCH 0
#define QE_VERSION_NUMBER (QE_VERSION_MAJOR * 10000 + QE_VERSION_MINOR * 100 + QE_VERSION_PATCH)

#if defined(__GNUC__)
#define QE_API __attribute__((visibility("default")))
#else
#define QE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct qe_context qe_context;                 /* a field, options and limits */
typedef struct qe_element qe_element;                 /* an element of the field */
typedef struct qe_poly qe_poly;                       /* a polynomial over the field */
typedef struct qe_poly_list qe_poly_list;             /* a sequence of polynomials */
typedef struct qe_formula qe_formula;                 /* a first-order formula */
typedef struct qe_formula_list qe_formula_list;       /* a sequence of formulas */
typedef struct qe_points qe_points;                   /* points with algebraic coordinates */
typedef struct qe_sign_table qe_sign_table;           /* the signs that polynomials take together */
typedef struct qe_matrix qe_matrix;                   /* a matrix of polynomials */
typedef struct qe_rank_cases qe_rank_cases;           /* the rank of a matrix, case by case */
typedef struct qe_components qe_components;           /* the irreducible components of a set */
typedef struct qe_parametrisation qe_parametrisation; /* a generic point of a component */
typedef struct qe_certificate qe_certificate;         /* identities that prove a sentence */
typedef struct qe_order qe_order;                     /* a monomial order */
typedef struct qe_cgs qe_cgs;                         /* a comprehensive Groebner system */
typedef struct qe_cases qe_cases;                   /* solutions, counts or optima, case by case */
typedef struct qe_expression qe_expression;         /* a term with quotients and roots */
typedef struct qe_objective qe_objective;           /* a term to minimise or maximise */
typedef struct qe_request qe_request;               /* a formula, and what its text asks */
typedef struct qe_smtlib_session qe_smtlib_session; /* an SMT-LIB solver between its commands */

/* ---- Status, errors and strings ---- */

typedef enum qe_status {
    QE_OK = 0,
    QE_ERROR_SYNTAX = 1,      /* text that cannot be read */
    QE_ERROR_ARGUMENT = 2,    /* an argument that the call does not accept */
    QE_ERROR_UNSUPPORTED = 3, /* a valid request that this release cannot serve */
    QE_ERROR_TIMEOUT = 4,     /* the context's time limit was reached */
    QE_ERROR_MEMORY = 5,      /* its memory limit was reached, or an allocation failed */
    QE_ERROR_CANCELLED = 6,   /* by qe_context_cancel() or the progress callback */
    QE_ERROR_LIMIT = 7,       /* a fixed limit on nesting, degree or size was reached */
    QE_ERROR_INTERNAL = 8,    /* a defect in the library */
    QE_ERROR_CRASHED = 9      /* the child process of an isolated context died */
} qe_status;

/* Why this thread's latest failed call failed; "" if none has. Valid until the next failure. */
QE_API const char *qe_last_error(void);

/* Where in a text that failure lies, counted from 1 and in code points; 0 if it has no place in a
 * text. */
QE_API size_t qe_last_error_line(void);
QE_API size_t qe_last_error_column(void);

/* The version of the library that is running, such as "0.2.0", and as QE_VERSION_NUMBER has it. */
QE_API const char *qe_version(void);
QE_API unsigned qe_version_number(void);

/* Frees a string that a call returned through a `char **`. */
QE_API void qe_string_free(char *string);

/* The bytes of a file as UTF-8 without a byte-order mark. They may be UTF-8, UTF-16 with a mark, or
 * Windows-1252. The calls that read a string take all of those but UTF-16 as they are. */
QE_API qe_status qe_decode(char **text, const void *bytes, size_t length);

/* The notation of printed values. A name that a system reserves or forbids is quoted, or else is
 * changed, and a comment at the end of the line says so. */
typedef enum qe_syntax {
    QE_SYNTAX_TEXT = 0,   /* the core syntax, which the parsers read back */
    QE_SYNTAX_JSON = 1,   /* one JSON document, on one line, which qe_formula_parse() reads back */
    QE_SYNTAX_SMTLIB = 2, /* an SMT-LIB term */
    QE_SYNTAX_LATEX = 3,
    QE_SYNTAX_MATHEMATICA = 4,
    QE_SYNTAX_REDLOG = 5,
    QE_SYNTAX_SINGULAR = 6, /* it has no quantifiers */
    QE_SYNTAX_SYMPY = 7     /* nor has this */
} qe_syntax;

/* The syntax called `name`: the last word of its constant, in lower case. */
QE_API qe_status qe_syntax_from_name(qe_syntax *syntax, const char *name);

/* How far a result can be trusted. */
typedef enum qe_certainty {
    QE_PROBABLE = 0, /* it rests on a random choice that is wrong with tiny probability */
    QE_PROVED = 1    /* every step was exact */
} qe_certainty;

/* ---- Contexts ---- */

/* A context with default options over `field`. That is "QQ", "GF(p)" or "GF(p^k, w)", then perhaps
 * transcendentals "(t, s)", and then any number of separable extensions "[r]/(poly)". A modulus
 * that is reducible or inseparable is QE_ERROR_ARGUMENT. "RR" has the elements of QQ. */
QE_API qe_status qe_context_new(qe_context **context, const char *field);
QE_API void qe_context_free(qe_context *context);

/* The field that a problem names, ready for qe_context_new(): in its `field` line, as the domain of
 * Resolve[], by the kind of its request, or in its JSON. Succeeds with NULL if it names none. */
QE_API qe_status qe_problem_field(char **field, const char *problem);

/* The field's name in its standard spelling. */
QE_API const char *qe_context_field(const qe_context *context);

/* The field's characteristic, in decimal. */
QE_API const char *qe_context_characteristic(const qe_context *context);

/* The field's generators, such as the w of GF(p^k, w). */
QE_API size_t qe_context_generator_count(const qe_context *context);
QE_API const char *qe_context_generator_name(const qe_context *context, size_t index);

/* A generator's minimal polynomial, as text such as "w^2 + w + 1". NULL if it is transcendental. */
QE_API const char *qe_context_modulus(const qe_context *context, size_t index);

typedef enum qe_method {
    QE_METHOD_AUTO = 0,      /* whatever is fastest; the default */
    QE_METHOD_CGS = 1,       /* a comprehensive Groebner system for each conjunction */
    QE_METHOD_RESULTANT = 2, /* Ierardi's perturbed resultants */
    QE_METHOD_GRIGORIEV = 3, /* Grigor'ev's projection by u-resultants */
    QE_METHOD_GCD = 4,       /* one variable at a time, by greatest common divisors */
    QE_METHOD_HYBRID = 5,    /* cgs and gcd in a race on each segment */
    QE_METHOD_BKR = 6,      /* this and the next three are for RR: Ben-Or, Kozen and Reif's signs */
    QE_METHOD_CRITICAL = 7, /* critical points, for sentences without alternation */
    QE_METHOD_VS = 8,       /* virtual substitution, up to degree 2 */
    QE_METHOD_CAD = 9,      /* partial cylindrical algebraic decomposition */
    QE_METHOD_ELIMINANT = 10, /* for closed fields: resultants, by evaluation and interpolation */
    QE_METHOD_SIMPLEX = 11, /* this and the rest are for RR: bound variables that occur linearly */
    QE_METHOD_STURM = 12,   /* one unknown at a time, by Sturm-Habicht signs */
    QE_METHOD_HERMITE = 13, /* equations with finitely many solutions, by Hermite's form */
    QE_METHOD_QUADRATIC = 14,   /* one quadric on a polyhedron or an ellipsoid, by minors */
    QE_METHOD_DISCRIMINANT = 15 /* few parameters, by critical values */
} qe_method;

/* The method called `name`: the last word of its constant, in lower case. */
QE_API qe_status qe_method_from_name(qe_method *method, const char *name);

/* The method that eliminates quantifiers. A named method never hands that work to another:
 * where it does not apply, a call fails with QE_ERROR_UNSUPPORTED. So does naming one for another
 * field. Components, simplification and real sample points have algorithms of their own. */
QE_API qe_status qe_context_set_method(qe_context *context, qe_method method);

/* If non-zero, only steps that prove their result are used. Off by default. */
QE_API qe_status qe_context_set_certify(qe_context *context, int certify);

/* The most that each step which draws random primes or points may risk a wrong answer. It lies
 * strictly between 0 and 1, and is 2^-40 by default. */
QE_API qe_status qe_context_set_error_bound(qe_context *context, double probability);

/* The seed of all random choices; 0 by default. The same input and options give the same result.
 * Someone who knows it can aim an input at those choices: certify results for such input. */
QE_API qe_status qe_context_set_seed(qe_context *context, uint64_t seed);

/* The most threads that a call may use; 0, the default, allows one for each core. */
QE_API qe_status qe_context_set_threads(qe_context *context, unsigned threads);

/* The wall-clock time allowed to each call; 0, the default, is no limit. */
QE_API qe_status qe_context_set_timeout(qe_context *context, double seconds);

/* The memory that the context's values and work may hold; 0, the default, is no limit. */
QE_API qe_status qe_context_set_memory_limit(qe_context *context, uint64_t bytes);

/* If non-zero, each call that solves, eliminates or takes a basis, determinant or resultant does
 * that work in a child process. The limits then hold inside FLINT too, and a crash is
 * QE_ERROR_CRASHED. It costs a fork() for each such call. Off by default. */
QE_API qe_status qe_context_set_isolated(qe_context *context, int isolated);

/* Called about ten times a second during a long call, on the calling thread, with a few words on
 * the work in hand and the seconds since the call began. A non-zero return cancels the call. */
typedef int (*qe_progress_callback)(void *data, const char *stage, double seconds);

/* Sets the progress callback and the `data` that it receives. NULL removes it. */
QE_API qe_status qe_context_set_progress(qe_context *context, qe_progress_callback callback,
                                         void *data);

/* Called at the end of a long call, even one that fails, on the calling thread. It receives the
 * call's main steps in order, as a tree of at most 200 lines. The call itself has depth 0, and a
 * step is part of the last one of a lower depth. `seconds` is its processor time, on all threads.
 * The text is for people, may change between releases, and lives until the callback returns. The
 * callback must not use the context. */
typedef void (*qe_trace_callback)(void *data, unsigned depth, const char *step, double seconds);

/* Sets the trace callback and the `data` that it receives. NULL removes it. Results are the same
 * with and without one. */
QE_API qe_status qe_context_set_trace(qe_context *context, qe_trace_callback callback, void *data);

/* Makes the running call fail with QE_ERROR_CANCELLED. If none is running, the request waits for
 * the next elimination, basis or other long call. Safe from any thread and in a signal handler. */
QE_API void qe_context_cancel(qe_context *context);

/* Withdraws a request to cancel that no call has taken yet. */
QE_API void qe_context_uncancel(qe_context *context);

/* Counters of the work done in a context since it was made. They are for people to read: their
 * number, names and order may differ between releases. */
QE_API size_t qe_statistic_count(void);
QE_API const char *qe_statistic_name(size_t index);
QE_API uint64_t qe_context_statistic(const qe_context *context, size_t index);

/* ---- Field elements ---- */

/* The image of an integer in the field. */
QE_API qe_status qe_element_from_int(qe_element **element, qe_context *context, int64_t value);

/* The same for an integer of any size, whose magnitude is given least significant byte first. */
QE_API qe_status qe_element_from_bytes(qe_element **element, qe_context *context, int negative,
                                       const uint8_t *magnitude, size_t length);

/* One of the field's generators. */
QE_API qe_status qe_element_generator(qe_element **element, qe_context *context, size_t index);

/* Reads a constant expression such as "-3/4" or "w^2 + 1". */
QE_API qe_status qe_element_parse(qe_element **element, qe_context *context, const char *text);
QE_API qe_status qe_element_print(char **text, const qe_element *element, qe_syntax syntax);
QE_API void qe_element_free(qe_element *element);

/* Field arithmetic. Division by zero is QE_ERROR_ARGUMENT. */
QE_API qe_status qe_element_add(qe_element **result, const qe_element *a, const qe_element *b);
QE_API qe_status qe_element_sub(qe_element **result, const qe_element *a, const qe_element *b);
QE_API qe_status qe_element_mul(qe_element **result, const qe_element *a, const qe_element *b);
QE_API qe_status qe_element_div(qe_element **result, const qe_element *a, const qe_element *b);

/* 1 or 0. Values of different contexts are never equal. */
QE_API int qe_element_is_zero(const qe_element *element);
QE_API int qe_element_equal(const qe_element *a, const qe_element *b);

/* An element as a polynomial in one of the field's generators: its degree, and the coefficient of
 * one power. A generator in the element's denominator is QE_ERROR_ARGUMENT. */
QE_API size_t qe_element_degree(const qe_element *element, size_t generator);
QE_API qe_status qe_element_coordinate(qe_element **coordinate, const qe_element *element,
                                       size_t generator, size_t power);

/* The element in lowest terms, with a denominator that has no algebraic generator. Over QQ it is
 * positive, and in a finite field 1. */
QE_API qe_status qe_element_numerator(qe_element **numerator, const qe_element *element);
QE_API qe_status qe_element_denominator(qe_element **denominator, const qe_element *element);

/* The value of an element that is an integer, in [0, p) for a finite field. Any other element, or
 * one too large, is QE_ERROR_ARGUMENT. */
QE_API qe_status qe_element_to_int(int64_t *value, const qe_element *element);

/* The same for any size, in the form that qe_element_from_bytes() takes. Zero has length 0. */
QE_API qe_status qe_element_to_bytes(int *negative, uint8_t **magnitude, size_t *length,
                                     const qe_element *element);
QE_API void qe_bytes_free(uint8_t *bytes);

/* ---- Polynomials ---- */

/* A constant, and a single variable. A name, in UTF-8, is a letter and then letters, digits or
 * '_', perhaps with indices as in x[1]. It is neither a keyword nor one of the field's generators.
 */
QE_API qe_status qe_poly_constant(qe_poly **poly, const qe_element *value);
QE_API qe_status qe_poly_variable(qe_poly **poly, qe_context *context, const char *name);

/* The sum of `term_count` terms, in any order. Term i is coefficients[i] times each names[j] to
 * the power exponents[i * name_count + j]. */
QE_API qe_status qe_poly_from_terms(qe_poly **poly, qe_context *context, const char *const *names,
                                    size_t name_count, const qe_element *const *coefficients,
                                    const uint64_t *exponents, size_t term_count);

/* Reads an expression such as "(x + 1/2)^2 - y". */
QE_API qe_status qe_poly_parse(qe_poly **poly, qe_context *context, const char *text);
QE_API qe_status qe_poly_print(char **text, const qe_poly *poly, qe_syntax syntax);
QE_API void qe_poly_free(qe_poly *poly);

/* Ring arithmetic. Any polynomial to the power 0 is 1. */
QE_API qe_status qe_poly_add(qe_poly **result, const qe_poly *a, const qe_poly *b);
QE_API qe_status qe_poly_sub(qe_poly **result, const qe_poly *a, const qe_poly *b);
QE_API qe_status qe_poly_mul(qe_poly **result, const qe_poly *a, const qe_poly *b);
QE_API qe_status qe_poly_neg(qe_poly **result, const qe_poly *a);
QE_API qe_status qe_poly_pow(qe_poly **result, const qe_poly *a, uint64_t exponent);

/* `poly` with `value` in place of the variable `name`. */
QE_API qe_status qe_poly_substitute(qe_poly **result, const qe_poly *poly, const char *name,
                                    const qe_poly *value);

/* The value where each names[i] is values[i]. Every variable of `poly` must be named. */
QE_API qe_status qe_poly_evaluate(qe_element **value, const qe_poly *poly, const char *const *names,
                                  const qe_element *const *values, size_t count);

/* 1 or 0. Values of different contexts are never equal. */
QE_API int qe_poly_equal(const qe_poly *a, const qe_poly *b);

/* The variables that occur in a polynomial, in order of name: a, b, x2, x10. */
QE_API size_t qe_poly_variable_count(const qe_poly *poly);
QE_API const char *qe_poly_variable_name(const qe_poly *poly, size_t index);

/* The non-zero terms, greatest first: in the order of its basis for a member of a basis, and else
 * in the degree reverse lexicographic order of the variables above. */
QE_API size_t qe_poly_term_count(const qe_poly *poly);
QE_API qe_status qe_poly_term_coefficient(qe_element **coefficient, const qe_poly *poly,
                                          size_t term);

/* The exponent, in a term, of the variable with that index. */
QE_API uint64_t qe_poly_term_exponent(const qe_poly *poly, size_t term, size_t variable);

/* The members of a list, and whether the computation that gave it is proved. */
QE_API size_t qe_poly_list_length(const qe_poly_list *list);
QE_API qe_status qe_poly_list_get(qe_poly **poly, const qe_poly_list *list, size_t index);
QE_API qe_certainty qe_poly_list_certainty(const qe_poly_list *list);

/* At most `count` members, from `first` on. A large list can so be printed in parts. */
QE_API qe_status qe_poly_list_slice(qe_poly_list **slice, const qe_poly_list *list, size_t first,
                                    size_t count);

/* As text, each polynomial is one line that ends in a newline. */
QE_API qe_status qe_poly_list_print(char **text, const qe_poly_list *list, qe_syntax syntax);
QE_API void qe_poly_list_free(qe_poly_list *list);

/* ---- Formulas ---- */

typedef enum qe_kind {
    QE_KIND_FALSE = 0,
    QE_KIND_TRUE = 1,
    QE_KIND_ATOM = 2,    /* a polynomial compared with zero */
    QE_KIND_NOT = 3,     /* one operand */
    QE_KIND_AND = 4,     /* two or more operands */
    QE_KIND_OR = 5,      /* two or more operands */
    QE_KIND_IMPLIES = 6, /* two operands */
    QE_KIND_IFF = 7,     /* two operands */
    QE_KIND_EXISTS = 8,  /* bound variables and one operand */
    QE_KIND_FORALL = 9   /* bound variables and one operand */
} qe_kind;

typedef enum qe_relation {
    QE_RELATION_EQ = 0,
    QE_RELATION_NE = 1,
    QE_RELATION_LT = 2, /* this and the rest need RR */
    QE_RELATION_LE = 3,
    QE_RELATION_GT = 4,
    QE_RELATION_GE = 5
} qe_relation;

/* Reads a formula, a problem file or JSON. A field that is named there must be the context's. */
QE_API qe_status qe_formula_parse(qe_formula **formula, qe_context *context, const char *text);
QE_API qe_status qe_formula_print(char **text, const qe_formula *formula, qe_syntax syntax);
QE_API void qe_formula_free(qe_formula *formula);

/* `true` if `truth` is non-zero, else `false`. */
QE_API qe_status qe_formula_constant(qe_formula **formula, qe_context *context, int truth);

/* The atom that compares `poly` with zero. */
QE_API qe_status qe_formula_atom(qe_formula **formula, const qe_poly *poly, qe_relation relation);

/* Connectives. They build the node asked for and simplify nothing, except that `and` and `or` of
 * one operand are that operand, and of none are `true` and `false`. */
QE_API qe_status qe_formula_not(qe_formula **formula, const qe_formula *operand);
QE_API qe_status qe_formula_and(qe_formula **formula, qe_context *context,
                                const qe_formula *const *operands, size_t count);
QE_API qe_status qe_formula_or(qe_formula **formula, qe_context *context,
                               const qe_formula *const *operands, size_t count);
QE_API qe_status qe_formula_implies(qe_formula **formula, const qe_formula *premise,
                                    const qe_formula *conclusion);
QE_API qe_status qe_formula_iff(qe_formula **formula, const qe_formula *left,
                                const qe_formula *right);

/* Quantifiers, which may shadow other bindings of a name. With no names they give `body`. */
QE_API qe_status qe_formula_exists(qe_formula **formula, const char *const *names, size_t count,
                                   const qe_formula *body);
QE_API qe_status qe_formula_forall(qe_formula **formula, const char *const *names, size_t count,
                                   const qe_formula *body);

/* The top node of a formula, and its operands. */
QE_API qe_kind qe_formula_kind(const qe_formula *formula);
QE_API size_t qe_formula_operand_count(const qe_formula *formula);
QE_API qe_status qe_formula_operand(qe_formula **operand, const qe_formula *formula, size_t index);

/* The two parts of an atom. Any other formula is QE_ERROR_ARGUMENT. */
QE_API qe_status qe_formula_poly(qe_poly **poly, const qe_formula *atom);
QE_API qe_status qe_formula_relation(qe_relation *relation, const qe_formula *atom);

/* The variables that the top node binds, as written. */
QE_API size_t qe_formula_bound_variable_count(const qe_formula *formula);
QE_API const char *qe_formula_bound_variable_name(const qe_formula *formula, size_t index);

/* The free variables, in order of name. */
QE_API size_t qe_formula_free_variable_count(const qe_formula *formula);
QE_API const char *qe_formula_free_variable_name(const qe_formula *formula, size_t index);

/* QE_PROBABLE if the formula is, or was made from, the result of a probable computation. */
QE_API qe_certainty qe_formula_certainty(const qe_formula *formula);

/* The same formula with another certainty, as for one that was stored and built again. */
QE_API qe_status qe_formula_with_certainty(qe_formula **result, const qe_formula *formula,
                                           qe_certainty certainty);

/* The members of a list, and whether the computation that gave it is proved. */
QE_API size_t qe_formula_list_length(const qe_formula_list *list);
QE_API qe_status qe_formula_list_get(qe_formula **formula, const qe_formula_list *list,
                                     size_t index);
QE_API qe_certainty qe_formula_list_certainty(const qe_formula_list *list);

/* Each formula is printed by itself, and ends in a newline. */
QE_API qe_status qe_formula_list_print(char **text, const qe_formula_list *list, qe_syntax syntax);
QE_API void qe_formula_list_free(qe_formula_list *list);

/* ---- Elimination and decision ---- */

/* A short formula equivalent to `problem`, made of `and`, `or` and atoms, or `true` or `false`.
 * Which of the equivalent formulas it is may differ between releases. */
QE_API qe_status qe_eliminate(qe_formula **answer, const qe_formula *problem);

/* The same, but the answer need be equivalent only where `assumption` holds. For a problem without
 * quantifiers, both calls simplify it. */
QE_API qe_status qe_eliminate_assuming(qe_formula **answer, const qe_formula *problem,
                                       const qe_formula *assumption);

/* An answer that depends only on the set that the problem defines. It is A1 and (not A2 or (A3 and
 * ...)), where A1 is the set's closure, A2 the closure of the rest of A1, and so on. Each is the
 * reduced basis of its radical ideal, in the degree reverse lexicographic order of the names. Not
 * under RR. */
QE_API qe_status qe_canonical(qe_formula **answer, const qe_formula *problem);

/* Whether a formula with no free variables holds: 1 or 0. `certainty` may be NULL. */
QE_API qe_status qe_decide(int *truth, qe_certainty *certainty, const qe_formula *sentence);

/* Whether a formula, quantified or not, holds where each names[i] is values[i]. Every free
 * variable must be named. `certainty` may be NULL. */
QE_API qe_status qe_formula_evaluate(int *truth, qe_certainty *certainty, const qe_formula *formula,
                                     const char *const *names, const qe_element *const *values,
                                     size_t count);

/* Whether one formula implies another, or is equivalent to it, at all values of their free
 * variables. `counterexample` gets a point where that fails, or no points. It and `certainty` may
 * be NULL. */
QE_API qe_status qe_check_implication(int *holds, qe_certainty *certainty,
                                      qe_points **counterexample, const qe_formula *premise,
                                      const qe_formula *conclusion);
QE_API qe_status qe_check_equivalence(int *holds, qe_certainty *certainty,
                                      qe_points **counterexample, const qe_formula *left,
                                      const qe_formula *right);

/* The same check of an answer, with other primes, and by a method other than the one that
 * QE_METHOD_AUTO uses: the context's if it names one. It fails if it cannot tell within
 * the limits. */
QE_API qe_status qe_verify(int *holds, qe_certainty *certainty, qe_points **counterexample,
                           const qe_formula *problem, const qe_formula *answer);

/* Under RR: runs an SMT-LIB 2.6 script in QF_NRA, NRA, QF_LRA or LRA, and gives its responses, each
 * ending in a newline. A query that reaches a limit responds `unknown`, and the call still
 * succeeds: `limit`, which may be NULL, is then that status, and qe_last_error() has
 * its message. */
QE_API qe_status qe_smtlib_run(char **responses, qe_status *limit, qe_context *context,
                               const char *script);

/* Receives one command's response, which ends in a newline and is valid until the callback returns.
 * `certainty` is QE_PROVED if this response and all before it are proved. It is called on the
 * calling thread, and must not work in the context. A non-zero return cancels the call. */
typedef int (*qe_response_callback)(void *data, const char *response, qe_certainty certainty);

/* The same run, but each response goes to the callback before the next command is read. A script
 * that fails has thus given the responses that came before its error. Since 0.2. */
QE_API qe_status qe_smtlib_stream(qe_status *limit, qe_context *context, const char *script,
                                  qe_response_callback callback, void *data);

/* ---- SMT-LIB sessions, under RR. Since 0.2. ----
 *
 * A session takes its text in pieces and runs one command for each step, so the context's time
 * limit is for each command. Unlike other handles, a session changes. */

QE_API qe_status qe_smtlib_session_new(qe_smtlib_session **session, qe_context *context);
QE_API void qe_smtlib_session_free(qe_smtlib_session *session);

/* Adds UTF-8 to the input, and runs nothing. A piece may end anywhere, even within a character. */
QE_API qe_status qe_smtlib_session_write(qe_smtlib_session *session, const void *bytes,
                                         size_t length);

/* Says that no more input will come, which makes an unfinished command an error. */
QE_API void qe_smtlib_session_close(qe_smtlib_session *session);

/* Runs the next command. Its response is "" or ends in a newline, and is NULL if no command is
 * complete. A bad command has no effect and responds (error "..."), and a query that reaches a
 * limit responds `unknown`. The call still succeeds: `cause`, which may be NULL, is then the
 * status, and qe_last_error() has its message. A cancelled command has no effect either, and the
 * call fails. */
QE_API qe_status qe_smtlib_session_step(char **response, qe_status *cause,
                                        qe_smtlib_session *session);

/* 1 after `exit`, or once all of a closed input has been run; else 0. */
QE_API int qe_smtlib_session_has_ended(const qe_smtlib_session *session);

/* QE_PROVED if all responses so far are proved. */
QE_API qe_certainty qe_smtlib_session_certainty(const qe_smtlib_session *session);

/* ---- Cells, dimensions and points ----
 *
 * These use the context's method. The set of a formula is that of the body of any leading `exists`.
 * Its coordinates are the variables bound there, as written, and then the free ones by name. */

/* For a formula without quantifiers: the non-empty sets on which each of its polynomials is zero or
 * is not, or under RR has one sign, each as a conjunction. They partition the space. */
QE_API qe_status qe_cells(qe_formula_list **cells, const qe_formula *formula);

/* The disjunction of those cells on which the formula holds. */
QE_API qe_status qe_disjunctive_form(qe_formula **disjunction, const qe_formula *formula);

/* The dimension of a formula's set: -1 if it is empty. `certainty` may be NULL. Not under RR. */
QE_API qe_status qe_dimension(int64_t *dimension, qe_certainty *certainty,
                              const qe_formula *formula);

/* Whether some power of `poly` is in the ideal of `generators`. `certainty` may be NULL. Not under
 * RR. */
QE_API qe_status qe_radical_contains(int *truth, qe_certainty *certainty,
                                     const qe_poly *const *generators, size_t count,
                                     const qe_poly *poly);

/* Points of a formula's set, checked by substitution: none if it is empty. Under RR there is at
 * least one on every connected component, by critical points; otherwise there is one. */
QE_API qe_status qe_sample(qe_points **points, const qe_formula *formula);

/* One point of a formula's set, or none; under RR this is far quicker than qe_sample(). For a
 * formula that begins with `forall` it is a counterexample: a point of the set of its negation. */
QE_API qe_status qe_model(qe_points **point, const qe_formula *formula);
QE_API void qe_points_free(qe_points *points);

/* The number of points, the names of their coordinates, and whether the result is proved. */
QE_API size_t qe_points_count(const qe_points *points);
QE_API size_t qe_points_variable_count(const qe_points *points);
QE_API const char *qe_points_variable_name(const qe_points *points, size_t index);
QE_API qe_certainty qe_points_certainty(const qe_points *points);

/* That of a root from qe_projective_roots(); 1 for any other point. */
QE_API uint64_t qe_points_multiplicity(const qe_points *points, size_t point);

/* A point's coordinates are polynomials in a root of its modulus, a polynomial in one new variable.
 * Any root gives a point of the set; under RR the modulus is irreducible and one root is meant. */
QE_API qe_status qe_points_modulus(qe_poly **modulus, const qe_points *points, size_t point);
QE_API qe_status qe_points_coordinate(qe_poly **coordinate, const qe_points *points, size_t point,
                                      size_t variable);

/* Over QQ or RR: a coordinate in decimal, at one fixed root, which is real if any is. The error is
 * below a unit in the last of `digits` significant digits of the larger part. */
QE_API qe_status qe_points_approximate(char **real, char **imaginary, const qe_points *points,
                                       size_t point, size_t variable, size_t digits);

/* Each point is printed by itself and ends in a newline, with approximations where it has them. */
QE_API qe_status qe_points_print(char **text, const qe_points *points, qe_syntax syntax,
                                 size_t digits);

/* ---- Real algebraic numbers and signs ----
 *
 * These need RR. A sign is -1, 0 or 1, and is exact. */

/* The distinct real roots, in increasing order, of a non-zero polynomial in one variable. */
QE_API qe_status qe_real_roots(qe_points **roots, const qe_poly *poly);

/* Rationals between which a point's modulus has just the root that is meant. They are equal if it
 * is rational. */
QE_API qe_status qe_points_root_interval(qe_element **low, qe_element **high,
                                         const qe_points *points, size_t point);

/* Rationals less than 2^-bits apart, with a coordinate between them. */
QE_API qe_status qe_points_bounds(qe_element **low, qe_element **high, const qe_points *points,
                                  size_t point, size_t variable, size_t bits);

/* The sign of a polynomial at a point, and that of one coordinate less another. */
QE_API qe_status qe_points_sign(int *sign, const qe_points *points, size_t point,
                                const qe_poly *poly);
QE_API qe_status qe_points_compare(int *sign, const qe_points *a, size_t a_point, size_t a_variable,
                                   const qe_points *b, size_t b_point, size_t b_variable);

/* Coprime, squarefree polynomials of whose powers each of `polys` is a product, up to
 * a constant. */
QE_API qe_status qe_simple_refinement(qe_poly_list **factors, qe_context *context,
                                      const qe_poly *const *polys, size_t count);

/* For polynomials in one variable: the sum of the signs of q at the distinct real roots of p. */
QE_API qe_status qe_tarski_query(int64_t *sum, const qe_poly *p, const qe_poly *q);

/* For polynomials in one variable: a row for each way in which they have signs together, found
 * without any root. For more variables see qe_cells(). */
QE_API qe_status qe_sign_table_new(qe_sign_table **table, qe_context *context,
                                   const qe_poly *const *polys, size_t count);
QE_API void qe_sign_table_free(qe_sign_table *table);

/* The number of rows, a row's sign for one polynomial, and how many points or open intervals have
 * that row's signs. */
QE_API size_t qe_sign_table_length(const qe_sign_table *table);
QE_API int qe_sign_table_sign(const qe_sign_table *table, size_t row, size_t poly);
QE_API uint64_t qe_sign_table_count(const qe_sign_table *table, size_t row);

/* ---- Questions about the solutions. Since 0.2. ----
 *
 * Each call eliminates any quantifiers first. The unknowns are the `count` names, in that order, or
 * with a count of 0 all the free variables, in order of name. The other free variables are the
 * parameters. `assumption` may be NULL. Otherwise only solutions where it holds are considered, and
 * the cases need be right only for parameters where it can hold. */

/* Disjoint cases whose union is the formula's set, and so none if that is empty. */
QE_API qe_status qe_solve(qe_cases **cases, const qe_formula *formula, const char *const *unknowns,
                          size_t count, const qe_formula *assumption);

/* The number of distinct solutions. The conditions partition the parameters' space, and the cases
 * rise from the least number to infinitely many. */
QE_API qe_status qe_count_solutions(qe_cases **cases, const qe_formula *formula,
                                    const char *const *unknowns, size_t count,
                                    const qe_formula *assumption);

/* Under RR: the infimum or the supremum of an objective, whose variables count as free ones too.
 * The conditions partition the parameters' space. */
QE_API qe_status qe_minimize(qe_cases **cases, const qe_formula *formula,
                             const qe_objective *objective, const char *const *unknowns,
                             size_t count, const qe_formula *assumption);
QE_API qe_status qe_maximize(qe_cases **cases, const qe_formula *formula,
                             const qe_objective *objective, const char *const *unknowns,
                             size_t count, const qe_formula *assumption);

/* An objective from a term such as "abs(x - 1)/y", from a polynomial, or from a formula that holds
 * just where the variable `value` is the objective. Points where it has no value are infeasible. */
QE_API qe_status qe_objective_parse(qe_objective **objective, qe_context *context,
                                    const char *text);
QE_API qe_status qe_objective_from_poly(qe_objective **objective, const qe_poly *poly);
QE_API qe_status qe_objective_from_formula(qe_objective **objective, const qe_formula *definition,
                                           const char *value);
QE_API void qe_objective_free(qe_objective *objective);

/* Under RR: a case of solutions for each point, with each coordinate as a number of its own. */
QE_API qe_status qe_points_cases(qe_cases **cases, const qe_points *points);

/* Under RR: an SVG picture of a set in one or two free variables. The `count` axes that are named
 * come first, and the first is horizontal. Axis i runs from lows[i] to highs[i]; where those are
 * NULL, or the arrays are, the library chooses. `certainty` may be NULL. */
QE_API qe_status qe_plot(char **svg, qe_certainty *certainty, const qe_formula *formula,
                         const char *const *axes, size_t count, const qe_element *const *lows,
                         const qe_element *const *highs);

typedef enum qe_case_kind {
    QE_CASE_SOLUTIONS = 0,    /* its comparisons describe solutions */
    QE_CASE_FINITE = 1,       /* there are qe_cases_count() solutions */
    QE_CASE_INFINITE = 2,     /* there are infinitely many */
    QE_CASE_ATTAINED = 3,     /* the optimum is its value, at the point that its comparisons give */
    QE_CASE_NOT_ATTAINED = 4, /* the optimum is its value, and no point has it */
    QE_CASE_UNBOUNDED = 5,
    QE_CASE_INFEASIBLE = 6
} qe_case_kind;

/* The number of cases, the unknowns, and whether the result is proved. */
QE_API size_t qe_cases_length(const qe_cases *cases);
QE_API size_t qe_cases_unknown_count(const qe_cases *cases);
QE_API const char *qe_cases_unknown_name(const qe_cases *cases, size_t index);
QE_API qe_certainty qe_cases_certainty(const qe_cases *cases);

/* One case: its kind, its condition on the parameters, and its count or value if it has one. */
QE_API qe_case_kind qe_cases_kind(const qe_cases *cases, size_t index);
QE_API qe_status qe_cases_condition(qe_formula **condition, const qe_cases *cases, size_t index);
QE_API uint64_t qe_cases_count(const qe_cases *cases, size_t index);
QE_API qe_status qe_cases_value(qe_expression **value, const qe_cases *cases, size_t index);

/* A case's comparisons come in the order of their unknowns, a lower bound before an upper one. An
 * unknown with none takes any value. The left side is the unknown, and the right has only
 * parameters and earlier unknowns. Over a closed field the left may instead be a polynomial in the
 * unknown, and the right is then 0. An attained optimum has none if its point was too costly. */
QE_API size_t qe_cases_comparison_count(const qe_cases *cases, size_t index);
QE_API const char *qe_cases_comparison_unknown(const qe_cases *cases, size_t index,
                                               size_t comparison);
QE_API qe_status qe_cases_comparison(qe_expression **left, qe_relation *relation,
                                     qe_expression **right, const qe_cases *cases, size_t index,
                                     size_t comparison);

/* The condition and the comparisons as one formula, which has quantifiers if they have roots. */
QE_API qe_status qe_cases_formula(qe_formula **formula, const qe_cases *cases, size_t index);

/* Each case is printed by itself and ends in a newline, with decimals in a comment. Where a system
 * has no term for a root, solutions are printed as that formula, and an optimum is refused. */
QE_API qe_status qe_cases_print(char **text, const qe_cases *cases, qe_syntax syntax,
                                size_t digits);
QE_API void qe_cases_free(qe_cases *cases);

typedef enum qe_expression_kind {
    QE_EXPRESSION_POLY = 0,     /* a polynomial, and a variable if it is collected in one */
    QE_EXPRESSION_SUM = 1,      /* two or more operands */
    QE_EXPRESSION_PRODUCT = 2,  /* two or more operands */
    QE_EXPRESSION_QUOTIENT = 3, /* two operands */
    QE_EXPRESSION_POWER = 4,    /* one operand, to the power of its number */
    QE_EXPRESSION_RADICAL = 5,  /* the real n-th root of one operand; not negative if n is even */
    QE_EXPRESSION_ROOT = 6 /* the n-th least distinct real root of a polynomial in a variable */
} qe_expression_kind;

/* The top of an expression, with the parts that its kind has. Its number is the n above. */
QE_API qe_expression_kind qe_expression_kind_of(const qe_expression *expression);
QE_API size_t qe_expression_operand_count(const qe_expression *expression);
QE_API qe_status qe_expression_operand(qe_expression **operand, const qe_expression *expression,
                                       size_t index);
QE_API qe_status qe_expression_poly(qe_poly **poly, const qe_expression *expression);
QE_API const char *qe_expression_variable(const qe_expression *expression);
QE_API uint64_t qe_expression_number(const qe_expression *expression);

/* Under RR: an expression without variables in decimal, as qe_points_approximate() gives it. */
QE_API qe_status qe_expression_approximate(char **text, const qe_expression *expression,
                                           size_t digits);
QE_API qe_status qe_expression_print(char **text, const qe_expression *expression,
                                     qe_syntax syntax);
QE_API void qe_expression_free(qe_expression *expression);

typedef enum qe_request_kind {
    QE_REQUEST_NONE = 0, /* the text is just a formula */
    QE_REQUEST_ELIMINATE = 1,
    QE_REQUEST_SOLVE = 2,
    QE_REQUEST_MODEL = 3,
    QE_REQUEST_MINIMIZE = 4,
    QE_REQUEST_MAXIMIZE = 5
} qe_request_kind;

/* Reads all that qe_formula_parse() does, and keeps what a text such as "Reduce[x^2 < 2, x, Reals]"
 * asks for. A request that has no objective gives NULL for it. */
QE_API qe_status qe_request_parse(qe_request **request, qe_context *context, const char *text);
QE_API qe_request_kind qe_request_asks(const qe_request *request);
QE_API qe_status qe_request_formula(qe_formula **formula, const qe_request *request);
QE_API qe_status qe_request_objective(qe_objective **objective, const qe_request *request);
QE_API size_t qe_request_unknown_count(const qe_request *request);
QE_API const char *qe_request_unknown_name(const qe_request *request, size_t index);
QE_API void qe_request_free(qe_request *request);

/* ---- Certificates, over any field but RR ---- */

/* For a false existential sentence, or the negation of a true universal one: identities
 *
 *     g1^e1 * g2^e2 * ... = c1*f1 + c2*f2 + ...
 *
 * such that each conjunction of its disjunctive form has the equations f and the inequations g of
 * one of them. Each f and g is an atom's polynomial, up to a constant factor. Every identity has
 * been expanded, so the result is proved. A true existential or false universal sentence, and a
 * formula with a free variable, give QE_ERROR_ARGUMENT. */
QE_API qe_status qe_certificate_new(qe_certificate **certificate, const qe_formula *sentence);
QE_API void qe_certificate_free(qe_certificate *certificate);

/* The number of identities, and the parts of one. An exponent that does not exist is 0. */
QE_API size_t qe_certificate_count(const qe_certificate *certificate);
QE_API qe_status qe_certificate_inequations(qe_poly_list **inequations,
                                            const qe_certificate *certificate, size_t index);
QE_API uint64_t qe_certificate_exponent(const qe_certificate *certificate, size_t index,
                                        size_t inequation);
QE_API qe_status qe_certificate_equations(qe_poly_list **equations,
                                          const qe_certificate *certificate, size_t index);
QE_API qe_status qe_certificate_cofactors(qe_poly_list **cofactors,
                                          const qe_certificate *certificate, size_t index);

/* A line for each identity. */
QE_API qe_status qe_certificate_print(char **text, const qe_certificate *certificate,
                                      qe_syntax syntax);

/* ---- Components and closures, over any field but RR ---- */

/* The components, irreducible over the field, of the closure of a formula's set; the
 * largest first. */
QE_API qe_status qe_components_new(qe_components **components, const qe_formula *formula);
QE_API void qe_components_free(qe_components *components);

/* Their number, the names of the coordinates, and whether the result is proved. */
QE_API size_t qe_components_count(const qe_components *components);
QE_API size_t qe_components_variable_count(const qe_components *components);
QE_API const char *qe_components_variable_name(const qe_components *components, size_t index);
QE_API qe_certainty qe_components_certainty(const qe_components *components);

/* A component's dimension, and the degree of its prime ideal. */
QE_API uint64_t qe_components_dimension(const qe_components *components, size_t index);
QE_API uint64_t qe_components_degree(const qe_components *components, size_t index);

/* The reduced basis of that ideal, up to constant factors; and every component as a conjunction. */
QE_API qe_status qe_components_equations(qe_poly_list **equations, const qe_components *components,
                                         size_t index);
QE_API qe_status qe_components_formulas(qe_formula_list **formulas,
                                        const qe_components *components);

/* Every component as a class of conjugate components over the algebraic closure, in the form
 * `exists r: m(r) = 0 and ...`. The polynomial m is irreducible, and each of its roots makes the
 * other equations define one of the class. It is r itself for a class of one. */
QE_API qe_status qe_components_absolute(qe_formula_list **classes, const qe_components *components);

/* A generic point. Some coordinates, as many as the dimension, are free parameters, and a new
 * variable is a root of a modulus that is irreducible and separable over those. Each coordinate, to
 * a power, is its numerator over the denominator. The power is 1, or else a power of the
 * characteristic. */
QE_API qe_status qe_components_generic_point(qe_parametrisation **point,
                                             const qe_components *components, size_t index);
QE_API void qe_parametrisation_free(qe_parametrisation *point);

QE_API const char *qe_parametrisation_parameter(const qe_parametrisation *point, size_t index);
QE_API const char *qe_parametrisation_root(const qe_parametrisation *point);
QE_API uint64_t qe_parametrisation_power(const qe_parametrisation *point);
QE_API qe_status qe_parametrisation_modulus(qe_poly **modulus, const qe_parametrisation *point);
QE_API qe_status qe_parametrisation_numerator(qe_poly **numerator, const qe_parametrisation *point,
                                              size_t variable);
QE_API qe_status qe_parametrisation_denominator(qe_poly **denominator,
                                                const qe_parametrisation *point);

/* The reduced, monic basis of the ideal of all polynomials that vanish on a formula's set. For
 * equations that is their radical. */
QE_API qe_status qe_radical(qe_poly_list **basis, const qe_formula *formula);

/* The Zariski closure, as equations, of where a formula holds in the space of its free variables.
 */
QE_API qe_status qe_closure(qe_formula **closure, const qe_formula *formula);

/* ---- Matrices ---- */

/* The entries are given row by row. */
QE_API qe_status qe_matrix_new(qe_matrix **matrix, qe_context *context, size_t rows, size_t columns,
                               const qe_poly *const *entries);
QE_API void qe_matrix_free(qe_matrix *matrix);

QE_API size_t qe_matrix_row_count(const qe_matrix *matrix);
QE_API size_t qe_matrix_column_count(const qe_matrix *matrix);
QE_API qe_status qe_matrix_entry(qe_poly **entry, const qe_matrix *matrix, size_t row,
                                 size_t column);

typedef enum qe_algorithm {
    QE_ALGORITHM_AUTO = 0,          /* one of the others, in a form that proves its result */
    QE_ALGORITHM_BERKOWITZ = 1,     /* without division */
    QE_ALGORITHM_BAREISS = 2,       /* elimination without fractions */
    QE_ALGORITHM_INTERPOLATION = 3, /* modulo primes; if sparse, probable unless certifying */
    QE_ALGORITHM_MINORS = 4         /* expansion, for at most 64 rows */
} qe_algorithm;

/* For a square matrix M: det(M), and det(x*I - M) for a variable `name` that is in no entry. */
QE_API qe_status qe_matrix_determinant(qe_poly **determinant, const qe_matrix *matrix,
                                       qe_algorithm algorithm);
QE_API qe_status qe_matrix_charpoly(qe_poly **charpoly, const qe_matrix *matrix, const char *name,
                                    qe_algorithm algorithm);

/* Gaussian elimination with parameters: cases that partition the values of a matrix's variables,
 * the generic one first. For a linear system with its right side as the last column, there is a
 * solution just in the cases where that column has no pivot. */
QE_API qe_status qe_rank_cases_new(qe_rank_cases **cases, const qe_matrix *matrix);
QE_API void qe_rank_cases_free(qe_rank_cases *cases);

QE_API size_t qe_rank_cases_count(const qe_rank_cases *cases);
QE_API qe_status qe_rank_cases_condition(qe_formula **condition, const qe_rank_cases *cases,
                                         size_t index);

/* A case's rank, and that many pivots in the order taken, each in the first column that it
 * can be. */
QE_API size_t qe_rank_cases_rank(const qe_rank_cases *cases, size_t index);
QE_API size_t qe_rank_cases_pivot_row(const qe_rank_cases *cases, size_t index, size_t pivot);
QE_API size_t qe_rank_cases_pivot_column(const qe_rank_cases *cases, size_t index, size_t pivot);

/* ---- Resultants ----
 *
 * The first three take polynomials in the variables `names`, with any others as parameters. With as
 * many polynomials as names they must be homogeneous. With one more, each is homogenised to its own
 * degree by a last variable. Polynomial i belongs to variable i. */

/* Zero just where the forms have a common projective zero. That of the powers x_i^d_i is 1. */
QE_API qe_status qe_resultant(qe_poly **resultant, qe_context *context, const qe_poly *const *polys,
                              size_t count, const char *const *names, size_t name_count);

/* Macaulay's matrix. Its determinant is the resultant times the minor of its first `minor_size`
 * rows and columns. `minor_size` may be NULL. */
QE_API qe_status qe_macaulay_matrix(qe_matrix **matrix, size_t *minor_size, qe_context *context,
                                    const qe_poly *const *polys, size_t count,
                                    const char *const *names, size_t name_count);

/* The resultant after t * x_i^d_i is added to each form but the last: the generalised
 * characteristic polynomial. If `t` is NULL, its lowest non-zero coefficient in t. That vanishes
 * just where the last form does at a limit, as t goes to 0, of the zeros of the others. The limits
 * are finitely many, and include every isolated zero. */
QE_API qe_status qe_perturbed_resultant(qe_poly **resultant, qe_context *context,
                                        const qe_poly *const *polys, size_t count,
                                        const char *const *names, size_t name_count, const char *t);

/* The resultant of polynomials with u_0 + u_1*x_1 + ... + u_n*x_n, where
 * `u_names` has name_count + 1 new names. It has a linear factor for each projective solution, to
 * the power of its multiplicity, and is zero if there are infinitely many. Unless there are as many
 * polynomials as names it is Lazard's, up to a constant factor, and there can be no parameters. */
QE_API qe_status qe_u_resultant(qe_poly **resultant, qe_context *context,
                                const qe_poly *const *polys, size_t count, const char *const *names,
                                size_t name_count, const char *const *u_names);

/* The common zeros, with multiplicities, of forms in `names` that have finitely many. Each stands
 * for all its conjugates, and has 1 for its first coordinate that is not 0. */
QE_API qe_status qe_projective_roots(qe_points **roots, qe_context *context,
                                     const qe_poly *const *forms, size_t count,
                                     const char *const *names, size_t name_count);

/* The subresultants S_0, which is the resultant, to S_(d-1) in the variable `name`, where d > 0 is
 * the lesser degree. */
QE_API qe_status qe_poly_subresultants(qe_poly_list **subresultants, const qe_poly *a,
                                       const qe_poly *b, const char *name);

/* Ierardi's test, for one polynomial in `square` for each name, and no other variables: whether one
 * of their affine limits is a zero of all the `others`. That is so if an isolated zero is, and only
 * if some zero is. It is exact. */
QE_API qe_status qe_limit_solves(int *truth, qe_context *context, const qe_poly *const *square,
                                 const char *const *names, size_t name_count,
                                 const qe_poly *const *others, size_t other_count);

/* ---- Groebner bases ---- */

/* A block order on `names`, greatest first, cut into consecutive blocks of the given sizes. Blocks
 * are compared in turn, each by degree and then reverse lexicographically, so blocks of size 1
 * give the lexicographic order. With a `block_count` of 0 the names form one block. */
QE_API qe_status qe_order_new(qe_order **order, qe_context *context, const char *const *names,
                              size_t name_count, const size_t *block_sizes, size_t block_count);
QE_API void qe_order_free(qe_order *order);

/* The reduced Groebner basis of the ideal of `polys`: monic, with the least leading term first.
 * Variables that `order` does not name form a last block, in order of name. It may be NULL. */
QE_API qe_status qe_groebner(qe_poly_list **basis, qe_context *context, const qe_poly *const *polys,
                             size_t count, const qe_order *order);

/* The same for a conjunction of equations, in the degree reverse lexicographic order. The variables
 * of any leading `exists` come first, as written, and then the free ones in order of name. */
QE_API qe_status qe_formula_groebner(qe_poly_list **basis, const qe_formula *equations);

/* A comprehensive Groebner system. The variables of `order` are the unknowns and all others are
 * parameters. Its segments are not empty, and partition the space of the parameters. */
QE_API qe_status qe_cgs_new(qe_cgs **system, const qe_poly *const *polys, size_t count,
                            const qe_order *order);
QE_API void qe_cgs_free(qe_cgs *system);

/* The number of segments, and whether the system is proved. */
QE_API size_t qe_cgs_length(const qe_cgs *system);
QE_API qe_certainty qe_cgs_certainty(const qe_cgs *system);

/* The quantifier-free formula in the parameters that defines a segment. */
QE_API qe_status qe_cgs_condition(qe_formula **condition, const qe_cgs *system, size_t segment);

/* Polynomials that specialise to a minimal Groebner basis at every point of a segment, with no
 * leading coefficient vanishing. It is the polynomial 1 alone where there is no solution. */
QE_API qe_status qe_cgs_basis(qe_poly_list **basis, const qe_cgs *system, size_t segment);

/* ---- GMP, MPFR and FLINT values ----
 *
 * Each group is declared if that library's header was included before this one. A result in one of
 * their types must be initialised by the caller, and is left as it was after a failure. */

#ifdef __GNU_MP_VERSION
/* The image of a number in the field. A denominator must not vanish there. */
QE_API qe_status qe_element_from_mpz(qe_element **element, qe_context *context, mpz_srcptr value);
QE_API qe_status qe_element_from_mpq(qe_element **element, qe_context *context, mpq_srcptr value);

/* The value of an element of the prime field, in [0, p) for a finite one. */
QE_API qe_status qe_element_to_mpz(mpz_ptr value, const qe_element *element);
QE_API qe_status qe_element_to_mpq(mpq_ptr value, const qe_element *element);
#endif

#ifdef MPFR_VERSION_MAJOR
/* Over QQ: the exact value of a finite number, and an element correctly rounded. */
QE_API qe_status qe_element_from_mpfr(qe_element **element, qe_context *context, mpfr_srcptr value);
QE_API qe_status qe_element_to_mpfr(mpfr_ptr value, const qe_element *element, mpfr_rnd_t rounding);

/* Over QQ or RR: a coordinate, as qe_points_approximate() has it, to the precision of the results.
 * That of a real point is correctly rounded. `imaginary` may be NULL. */
QE_API qe_status qe_points_to_mpfr(mpfr_ptr real, mpfr_ptr imaginary, const qe_points *points,
                                   size_t point, size_t variable, mpfr_rnd_t rounding);
#endif

/* In these conversions `names` holds one name for each variable of `ring`. Coefficients cross as
 * the numbers above do. To carry a polynomial over a field with generators, name a variable after
 * each. */

#ifdef FMPZ_MPOLY_H
QE_API qe_status qe_poly_from_fmpz_mpoly(qe_poly **poly, qe_context *context,
                                         const fmpz_mpoly_t value, const char *const *names,
                                         const fmpz_mpoly_ctx_t ring);
QE_API qe_status qe_poly_to_fmpz_mpoly(fmpz_mpoly_t value, const qe_poly *poly,
                                       const char *const *names, const fmpz_mpoly_ctx_t ring);
#endif

#ifdef FMPQ_MPOLY_H
QE_API qe_status qe_poly_from_fmpq_mpoly(qe_poly **poly, qe_context *context,
                                         const fmpq_mpoly_t value, const char *const *names,
                                         const fmpq_mpoly_ctx_t ring);
QE_API qe_status qe_poly_to_fmpq_mpoly(fmpq_mpoly_t value, const qe_poly *poly,
                                       const char *const *names, const fmpq_mpoly_ctx_t ring);
#endif

#ifdef NMOD_MPOLY_H
/* The modulus of `ring` must be the field's characteristic. */
QE_API qe_status qe_poly_from_nmod_mpoly(qe_poly **poly, qe_context *context,
                                         const nmod_mpoly_t value, const char *const *names,
                                         const nmod_mpoly_ctx_t ring);
QE_API qe_status qe_poly_to_nmod_mpoly(nmod_mpoly_t value, const qe_poly *poly,
                                       const char *const *names, const nmod_mpoly_ctx_t ring);
#endif

#ifdef __cplusplus
}
#endif

#endif

/* Sign determination, as in sections 2.1 and 2.3 of Ben-Or, Kozen and Reif: the signs of some
 * polynomials at the roots of another, by divide and conquer on Kronecker products.
 *
 * The paper finds the intervals between roots through the derivative of the product of all the
 * polynomials. Here each interval is found from the root at its left end, by the first derivative
 * that does not vanish there. That keeps the degrees low, and counts each interval once. */
#include <string.h>

#include "poly/univariate.h"
#include "real/bkr/bkr.h"
#include "runtime/schedule.h"

/* Counts are small, so any prime serves; the rows are chosen to be independent modulo it. */
static const ulong PRIME = (UWORD(1) << 31) - 1;

typedef struct {
    qe_oracle *oracle;
    const qe_var *var;
    const qe_mpolys *factors; /* truncated */
    const qe_mpoly *p;        /* the one whose roots are in question */
    slong root_count;
} circuit;

/* The system A c = s for some polynomials: a column for each assignment that occurs, and a row for
 * each product of them that is queried. */
typedef struct {
    size_t width;
    qe_assignment_list *assignments;
    qe_mpolys *products;
    const qe_residues *matrix;
} sign_system;

static qe_assignment *new_assignment(qe_job *job, size_t width, uint64_t count)
{
    qe_assignment *a = qe_new(job, sizeof *a + width * sizeof(int), NULL);
    a->count = count;
    return a;
}

static ulong query(qe_job *job, const circuit *c, const qe_mpoly *q)
{
    slong sum =
        qe_mpoly_is_one(q) ? c->root_count : qe_tarski_sum(job, c->oracle, c->p, q, c->var, NULL);
    return (ulong)(sum + (slong)PRIME) % PRIME;
}

static const qe_mpoly *times(qe_job *job, const circuit *c, const qe_mpoly *a, const qe_mpoly *b)
{
    return qe_signed_remainder(job, qe_mpoly_mul(job, a, b), c->p, c->var);
}

/* The queries of 1, q and q^2 count the roots at which q has each sign. This and the functions
 * below return false if the counts are impossible, which shows that the oracle's case is empty. */
static bool solve_one(qe_job *job, const circuit *c, const qe_mpoly *q, sign_system *s)
{
    bool are_coprime = false;
    const qe_mpoly *square = times(job, c, q, q);
    slong sum = qe_tarski_sum(job, c->oracle, c->p, q, c->var, &are_coprime);
    slong nonzero = are_coprime || labs(sum) == c->root_count
                        ? c->root_count
                        : qe_tarski_sum(job, c->oracle, c->p, square, c->var, NULL);
    const slong counts[] = {(nonzero - sum) / 2, c->root_count - nonzero, (nonzero + sum) / 2};
    *s = (sign_system){1, qe_assignment_list_new(job), NULL, NULL};
    for (int i = 0; i < 3; i++)
        if (counts[i] > 0) {
            qe_assignment *a = new_assignment(job, 1, (uint64_t)counts[i]);
            a->signs[0] = i - 1;
            qe_assignment_list_push(job, s->assignments, a);
        }
    size_t size = s->assignments->length;
    const qe_mpolys *powers = qe_mpolys_pair(job, qe_mpoly_int(job, job->field, 1), q);
    s->products = qe_mpolys_slice(job, qe_mpolys_with(job, powers, square), 0, size);
    qe_residues *matrix = qe_residues_new(job, size, size, PRIME);
    for (size_t j = 0; j < size; j++) {
        slong sign = s->assignments->items[j]->signs[0], entry = 1;
        for (size_t i = 0; i < size; i++, entry *= sign)
            nmod_mat_entry(matrix, i, j) = (ulong)(entry + (slong)PRIME) % PRIME;
    }
    s->matrix = matrix;
    return labs(sum) <= nonzero && nonzero <= c->root_count && (nonzero + sum) % 2 == 0;
}

/* Solves the Kronecker product of two systems, as A C B^T = S. */
static const qe_residues *joint_counts(qe_job *job, const circuit *c, const sign_system *a,
                                       const sign_system *b, qe_mpolys *products)
{
    size_t rows = a->products->length, columns = b->products->length;
    qe_residues *sums = qe_residues_new(job, rows, columns, PRIME),
                *counts = qe_residues_new(job, columns, rows, PRIME);
    for (size_t i = 0; i < rows * columns; i++) {
        qe_mpolys_push(
            job, products,
            times(job, c, a->products->items[i / columns], b->products->items[i % columns]));
        nmod_mat_entry(sums, i / columns, i % columns) = query(job, c, qe_mpolys_last(products));
    }
    qe_spend(job, rows * columns * (rows + columns));
    nmod_mat_solve(sums, a->matrix, sums);
    nmod_mat_transpose(counts, sums);
    nmod_mat_solve(counts, b->matrix, counts);
    return counts;
}

/* Keeps a basis among the rows of the Kronecker product, in the columns `kept`. */
static void choose_rows(qe_job *job, sign_system *s, const sign_system *a, const sign_system *b,
                        const size_t *kept, const qe_mpolys *products)
{
    size_t size = s->assignments->length, inner = b->products->length;
    qe_residues *echelon = qe_residues_new(job, size, products->length, PRIME),
                *whole = qe_residues_new(job, size, products->length, PRIME),
                *matrix = qe_residues_new(job, size, size, PRIME);
    qe_spend(job, size * size * products->length);
    for (size_t j = 0; j < size; j++)
        for (size_t i = 0; i < products->length; i++)
            nmod_mat_entry(whole, j, i) = nmod_mat_entry(a->matrix, i / inner, kept[j] / inner) *
                                          nmod_mat_entry(b->matrix, i % inner, kept[j] % inner) %
                                          PRIME;
    nmod_mat_set(echelon, whole);
    nmod_mat_rref(echelon);
    for (size_t row = 0, i = 0; row < size; row++) {
        while (nmod_mat_entry(echelon, row, i) == 0)
            i++;
        qe_mpolys_push(job, s->products, products->items[i]);
        for (size_t j = 0; j < size; j++)
            nmod_mat_entry(matrix, row, j) = nmod_mat_entry(whole, j, i);
    }
    s->matrix = matrix;
}

static bool combine(qe_job *job, const circuit *c, const sign_system *a, const sign_system *b,
                    sign_system *s)
{
    qe_mpolys *products = qe_mpolys_new(job);
    const qe_residues *counts = joint_counts(job, c, a, b, products);
    size_t *kept = QE_NEW_ARRAY(job, size_t, products->length), inner = b->products->length;
    *s = (sign_system){a->width + b->width, qe_assignment_list_new(job), qe_mpolys_new(job), NULL};
    ulong total = 0;
    for (size_t i = 0; i < products->length; i++) {
        ulong count = nmod_mat_entry(counts, i % inner, i / inner);
        if (count == 0)
            continue;
        const qe_assignment *left = a->assignments->items[i / inner],
                            *right = b->assignments->items[i % inner];
        qe_assignment *both = new_assignment(job, s->width, count);
        memcpy(both->signs, left->signs, a->width * sizeof(int));
        memcpy(both->signs + a->width, right->signs, b->width * sizeof(int));
        kept[s->assignments->length] = i;
        qe_assignment_list_push(job, s->assignments, both);
        total += count;
    }
    if (total == (ulong)c->root_count)
        choose_rows(job, s, a, b, kept, products);
    return total == (ulong)c->root_count;
}

static bool solve(qe_job *job, const circuit *c, const qe_mpoly *const *polys, size_t count,
                  sign_system *s)
{
    qe_descend(job);
    if (count == 1)
        return solve_one(job, c, qe_signed_remainder(job, polys[0], c->p, c->var), s);
    sign_system a, b;
    return solve(job, c, polys, count / 2, &a) &&
           solve(job, c, polys + count / 2, count - count / 2, &b) && combine(job, c, &a, &b, s);
}

/* Adds `q` and its derivatives, up to one that has no zero among the roots. */
static void add_derivatives(qe_job *job, const circuit *c, qe_mpolys *polys, const qe_mpoly *q)
{
    for (bool are_coprime = false; !are_coprime; q = qe_mpoly_derivative(job, q, c->var, 1)) {
        qe_mpolys_push(job, polys, q);
        if (!qe_vars_contain(q->vars, c->var) ||
            labs(qe_tarski_sum(job, c->oracle, c->p, q, c->var, &are_coprime)) == c->root_count)
            break;
    }
}

/* Adds the factors' signs at a root of factor `index` and just right of it, unless an earlier
 * factor has that root. In `root`, the signs of factor i and its derivatives begin at starts[i]. */
static void add_cells(qe_job *job, qe_assignment_list *found, const circuit *c, size_t index,
                      const qe_assignment *root, const size_t *starts)
{
    size_t width = c->factors->length;
    qe_assignment *at = new_assignment(job, width, root->count),
                  *after = new_assignment(job, width, root->count);
    for (size_t i = 0; i < width; i++) {
        at->signs[i] = root->signs[starts[i]];
        if (i < index && at->signs[i] == 0 && !qe_mpoly_is_zero(c->factors->items[i]))
            return;
        for (size_t j = starts[i]; j < starts[i + 1] && after->signs[i] == 0; j++)
            after->signs[i] = root->signs[j];
    }
    qe_assignment_list_append(job, found, qe_assignment_list_pair(job, at, after));
}

static const void *cells_from_roots(qe_job *job, const void *argument, size_t index)
{
    circuit c = *(const circuit *)argument;
    qe_assignment_list *found = qe_assignment_list_new(job);
    qe_mpolys *polys = qe_mpolys_new(job);
    c.p = c.factors->items[index];
    if (qe_vars_contain(c.p->vars, c.var))
        c.root_count =
            qe_tarski_sum(job, c.oracle, c.p, qe_mpoly_int(job, job->field, 1), c.var, NULL);
    if (c.root_count <= 0)
        return c.root_count == 0 ? found : NULL;
    size_t *starts = QE_NEW_ARRAY(job, size_t, c.factors->length + 1);
    for (size_t i = 0; i < c.factors->length; i++) {
        add_derivatives(job, &c, polys, c.factors->items[i]);
        starts[i + 1] = polys->length;
    }
    sign_system s;
    if (!solve(job, &c, polys->items, polys->length, &s))
        return NULL;
    QE_EACH (const qe_assignment, root, s.assignments)
        add_cells(job, found, &c, index, root, starts);
    return found;
}

static const qe_assignment_list *cells_of(qe_job *job, const circuit *c)
{
    size_t width = c->factors->length;
    qe_assignment *far_left = new_assignment(job, width, 1);
    for (size_t i = 0; i < width; i++) {
        const qe_mpoly *p = c->factors->items[i];
        if (!qe_mpoly_is_zero(p))
            far_left->signs[i] = qe_oracle_sign(job, c->oracle, qe_mpoly_leading(job, p, c->var)) *
                                 (qe_mpoly_degree_in(p, c->var) % 2 == 0 ? 1 : -1);
    }
    qe_assignment_list *cells = qe_assignment_list_of(job, far_left);
    const qe_objects *parts =
        c->oracle ? NULL : qe_run_parts(job, width, cells_from_roots, c, NULL);
    for (size_t i = 0; i < width; i++) {
        const qe_assignment_list *some =
            parts != NULL ? parts->items[i] : cells_from_roots(job, c, i);
        if (some == NULL)
            return NULL;
        qe_assignment_list_append(job, cells, some);
    }
    return cells;
}

const qe_mpolys *qe_refinement(qe_job *job, const qe_mpolys *polys)
{
    qe_mpolys *factors = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        if (!qe_mpoly_is_constant(p))
            QE_EACH (const qe_mpoly, factor, qe_real_factors(job, p, true)->all)
                qe_mpolys_add_new(job, factors, factor);
    return factors;
}

static int sign_from_factors(qe_job *job, const qe_mpoly *p, const qe_mpolys *factors,
                             const qe_assignment *cell)
{
    int sign = qe_mpoly_leading_sign(p);
    const qe_factors *own = qe_mpoly_is_constant(p) ? NULL : qe_real_factors(job, p, true);
    qe_spend(job, 10 * factors->length);
    for (size_t i = 0; own != NULL && i < factors->length; i++)
        if (qe_mpolys_contain(cell->signs[i] == 0 ? own->all : own->odd, factors->items[i]))
            sign *= cell->signs[i];
    return sign;
}

static void tally(qe_job *job, qe_assignment_list *table, qe_assignment *row, size_t width)
{
    qe_spend(job, 10 * table->length);
    QE_EACH (qe_assignment, earlier, table)
        if (memcmp(earlier->signs, row->signs, width * sizeof(int)) == 0) {
            earlier->count += row->count;
            return;
        }
    qe_assignment_list_push(job, table, row);
}

const qe_assignment_list *qe_assignments(qe_job *job, qe_oracle *oracle, const qe_mpolys *polys,
                                         const qe_var *var)
{
    qe_scope scope = qe_scope_open(job);
    const qe_mpolys *factors = qe_refinement(job, polys);
    qe_mpolys *truncated = qe_mpolys_new(job);
    qe_assignment_list *table = qe_assignment_list_new(job);
    QE_EACH (const qe_mpoly, factor, factors)
        qe_mpolys_push(job, truncated, qe_oracle_truncated(job, oracle, factor, var));
    const qe_assignment_list *cells = cells_of(job, &(circuit){oracle, var, truncated, NULL, 0});
    if (cells == NULL)
        return qe_scope_keep(job, scope, NULL);
    QE_EACH (const qe_assignment, cell, cells) {
        qe_assignment *row = new_assignment(job, polys->length, cell->count);
        for (size_t i = 0; i < polys->length; i++)
            row->signs[i] = sign_from_factors(job, polys->items[i], factors, cell);
        tally(job, table, row, polys->length);
    }
    return qe_scope_keep(job, scope, table);
}

/* Builds a formula greedily, from the atoms that separate the most examples for their size, and
 * repeats that with noise in the scores. Sets of examples are bit vectors. If an example allows
 * several signs, an atom must be right for all of them. */
#include "real/synthesis/synthesis.h"

#include <math.h>

#include "base/random.h"
#include "base/sort.h"
#include "simplify/shapes.h"

enum {
    RELATIONS = 6,
    PATIENCE_PER_TERM = 2, /* trials without a gain, for each term of the best formula */
};

typedef const uint64_t *set;

typedef struct {
    const qe_mpolys *polys;
    size_t words;
    uint64_t *examples[2];   /* by truth */
    uint64_t *atoms;         /* for each polynomial and relation, where it holds */
    const uint32_t *by_cost; /* the polynomials' positions, the cheapest first */
    double noise;            /* how far scores are blurred */
    bool splits_truth;       /* a hard case is split as a disjunction, or else as a conjunction */
} dataset;

/* An atom, or `and` or `or` of two. */
typedef struct tree {
    qe_kind kind;
    size_t atom;
    const struct tree *left, *right;
    set holding;
    double cost;
} tree;

qe_example *qe_example_new(qe_job *job, size_t width, bool truth)
{
    qe_example *example = qe_new(job, sizeof *example + width, NULL);
    example->truth = truth;
    return example;
}

static uint64_t *new_set(qe_job *job, const dataset *d)
{
    return QE_NEW_ARRAY(job, uint64_t, d->words);
}

/* The compiler's own would be a call, on processors that may lack the instruction. */
static uint64_t count_bits(uint64_t x)
{
    x -= x >> 1 & UINT64_C(0x5555555555555555);
    x = (x & UINT64_C(0x3333333333333333)) + (x >> 2 & UINT64_C(0x3333333333333333));
    return ((x + (x >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f)) * UINT64_C(0x0101010101010101) >> 56;
}

static double common(const dataset *d, set a, set b)
{
    uint64_t count = 0;
    for (size_t i = 0; i < d->words; i++)
        count += count_bits(a[i] & b[i]);
    return (double)count;
}

static bool is_empty(const dataset *d, set a)
{
    for (size_t i = 0; i < d->words; i++)
        if (a[i] != 0)
            return false;
    return true;
}

/* Those of `a` that are in `b`, or that are not. */
static set filtered(qe_job *job, const dataset *d, set a, set b, bool inside)
{
    uint64_t *result = new_set(job, d);
    for (size_t i = 0; i < d->words; i++)
        result[i] = a[i] & (inside ? b[i] : ~b[i]);
    return result;
}

/* Terms count, and the degree and the size of the coefficients break ties. */
static double cost_of(const qe_mpoly *p)
{
    return (double)qe_mpoly_length(p) + 0.01 * (double)p->degree +
           0.001 * (double)FLINT_MIN(p->bits, 100);
}

static double total_cost(qe_job *job, const qe_node *node)
{
    qe_descend(job);
    double cost = node->kind == QE_KIND_ATOM ? cost_of(node->poly) : 0;
    QE_EACH (const qe_node, operand, node->operands)
        cost += total_cost(job, operand);
    return cost;
}

bool qe_is_plainer(qe_job *job, const qe_node *a, const qe_node *b)
{
    return a->size != b->size ? a->size < b->size : total_cost(job, a) + 1e-4 < total_cost(job, b);
}

static const tree *leaf(qe_job *job, const dataset *d, size_t atom)
{
    tree *t = QE_NEW(job, tree, NULL);
    *t = (tree){QE_KIND_ATOM, atom, .holding = d->atoms + atom * d->words,
                .cost = cost_of(d->polys->items[atom / RELATIONS])};
    return t;
}

static const tree *joined(qe_job *job, const dataset *d, qe_kind kind, const tree *left,
                          const tree *right)
{
    if (right == NULL)
        return left;
    qe_spend(job, 150 + 4 * d->words);
    uint64_t *holding = new_set(job, d);
    for (size_t i = 0; i < d->words; i++)
        holding[i] = kind == QE_KIND_AND ? left->holding[i] & right->holding[i]
                                         : left->holding[i] | right->holding[i];
    tree *t = QE_NEW(job, tree, NULL);
    *t = (tree){kind, 0, left, right, holding, left->cost + right->cost};
    return t;
}

typedef struct {
    size_t atom;
    bool is_conjunct;
    double score;
} choice;

/* Quinlan's gain, for an atom that keeps `kept` of one class and `strays` of the other. One that
 * keeps the whole class costs no further case, and is far better. */
static double gain(double kept, double all, double strays, double others, double impurity)
{
    if (kept == 0 || strays == others)
        return 0;
    double purified = impurity - log((kept + strays) / kept);
    return fmax(purified, 1e-9) / impurity * (kept == all ? 4 : kept / all);
}

static choice choose(qe_job *job, const dataset *d, set yes, set no)
{
    double yeses = common(d, yes, yes), noes = common(d, no, no);
    double of_yes = log((yeses + noes) / yeses), of_no = log((yeses + noes) / noes);
    choice best = {0, false, 0};
    for (size_t i = 0; i < d->polys->length; i++) {
        size_t first = RELATIONS * (size_t)d->by_cost[i];
        double worth = 1 / (cost_of(d->polys->items[d->by_cost[i]]) + 0.5);
        qe_spend(job, RELATIONS * (20 + 4 * d->words));
        if (4 * worth * (1 + d->noise) <= best.score)
            break;
        for (size_t atom = first; atom < first + RELATIONS; atom++) {
            double a = common(d, yes, d->atoms + atom * d->words),
                   b = common(d, no, d->atoms + atom * d->words);
            bool is_conjunct = b == 0 ? false : a == yeses || d->splits_truth;
            double score = worth * (is_conjunct ? gain(a, yeses, b, noes, of_yes)
                                                : gain(noes - b, noes, yeses - a, yeses, of_no));
            if (d->noise > 0 && score * (1 + d->noise) > best.score) {
                double blur = (double)(qe_random(job) % 1024) / 1024;
                score *= 1 + d->noise * blur * blur;
            }
            if (score > best.score)
                best = (choice){atom, is_conjunct, score};
        }
    }
    return best;
}

/* A formula that holds on `yes` and fails on `no`, or NULL if either set is empty. */
static const tree *build(qe_job *job, const dataset *d, set yes, set no)
{
    qe_descend(job);
    if (is_empty(d, yes) || is_empty(d, no))
        return NULL;
    choice c = choose(job, d, yes, no);
    if (c.score == 0)
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: no sign tells two cells apart");
    const tree *t = leaf(job, d, c.atom);
    t = joined(job, d, c.is_conjunct ? QE_KIND_AND : QE_KIND_OR, t,
               build(job, d, filtered(job, d, yes, t->holding, c.is_conjunct),
                     filtered(job, d, no, t->holding, c.is_conjunct)));
    return c.is_conjunct ? joined(job, d, QE_KIND_OR, t,
                                  build(job, d, filtered(job, d, yes, t->holding, false), no))
                         : joined(job, d, QE_KIND_AND, t,
                                  build(job, d, yes, filtered(job, d, no, t->holding, true)));
}

static bool separates(const dataset *d, set holding, set yes, set no)
{
    for (size_t i = 0; i < d->words; i++)
        if (((yes[i] & ~holding[i]) | (no[i] & holding[i])) != 0)
            return false;
    return true;
}

/* The cheapest atom that does the job of a tree for less, or NULL. */
static const tree *cheaper_atom(qe_job *job, const dataset *d, const tree *t, set yes, set no)
{
    for (size_t i = 0; i < d->polys->length; i++) {
        size_t first = RELATIONS * (size_t)d->by_cost[i];
        if (cost_of(d->polys->items[d->by_cost[i]]) >= t->cost)
            break;
        qe_spend(job, 30 + d->words);
        for (size_t atom = first; atom < first + RELATIONS; atom++)
            if (separates(d, d->atoms + atom * d->words, yes, no))
                return leaf(job, d, atom);
    }
    return NULL;
}

/* A tree that also holds on `yes` and fails on `no`, for no higher cost. Each operand has to get
 * right only the examples that its sibling leaves open, so it may go or give way to a cheaper atom.
 */
static const tree *refitted(qe_job *job, const dataset *d, const tree *t, set yes, set no)
{
    qe_descend(job);
    const tree *atom = cheaper_atom(job, d, t, yes, no);
    if (atom != NULL || t->kind == QE_KIND_ATOM)
        return atom != NULL ? atom : t;
    bool is_and = t->kind == QE_KIND_AND;
    const tree *sides[] = {t->left, t->right};
    for (size_t turn = 0, i = t->right->cost > t->left->cost; turn < 2; turn++, i = !i) {
        set open = filtered(job, d, is_and ? no : yes, sides[!i]->holding, is_and);
        if (is_empty(d, open))
            return turn == 0 ? refitted(job, d, sides[!i], yes, no) : sides[!i];
        sides[i] = refitted(job, d, sides[i], is_and ? yes : open, is_and ? open : no);
    }
    return joined(job, d, t->kind, sides[0], sides[1]);
}

static void add_operands(qe_job *job, const dataset *d, const tree *t, qe_kind kind,
                         qe_nodes *operands);

static const qe_node *as_formula(qe_job *job, const dataset *d, const tree *t)
{
    if (t->kind == QE_KIND_ATOM)
        return qe_node_atom(job, d->polys->items[t->atom / RELATIONS],
                            (qe_relation)(t->atom % RELATIONS));
    qe_nodes *operands = qe_nodes_new(job);
    add_operands(job, d, t, t->kind, operands);
    return qe_junction(job, t->kind, operands);
}

static void add_operands(qe_job *job, const dataset *d, const tree *t, qe_kind kind,
                         qe_nodes *operands)
{
    qe_descend(job);
    if (t->kind != kind) {
        qe_nodes_push(job, operands, as_formula(job, d, t));
        return;
    }
    add_operands(job, d, t->left, kind, operands);
    add_operands(job, d, t->right, kind, operands);
}

static int cheaper_first(const void *polys, uint32_t a, uint32_t b)
{
    const qe_mpoly *const *items = ((const qe_mpolys *)polys)->items;
    return QE_COMPARE(cost_of(items[a]), cost_of(items[b]));
}

/* Fills one word of the sets of a polynomial's atoms. */
static void fill_atoms(const dataset *d, const qe_example_list *examples, size_t poly, size_t word)
{
    uint64_t may[3] = {0}; /* where it may be negative, zero and positive */
    for (size_t i = 64 * word; i < FLINT_MIN(64 * word + 64, examples->length); i++) {
        uint64_t signs = examples->items[i]->signs[poly];
        for (size_t k = 0; k < 3; k++)
            may[k] |= (signs >> k & 1) << i % 64;
    }
    for (size_t relation = 0; relation < RELATIONS; relation++) {
        uint64_t by_verdict[2] = {0};
        for (size_t k = 0; k < 3; k++)
            by_verdict[qe_relation_signs((qe_relation)relation) >> k & 1] |= may[k];
        d->atoms[(RELATIONS * poly + relation) * d->words + word] =
            (d->examples[1][word] & ~by_verdict[0]) | (d->examples[0][word] & by_verdict[1]);
    }
}

static dataset set_up(qe_job *job, const qe_mpolys *polys, const qe_example_list *examples)
{
    dataset d = {.polys = polys, .words = examples->length / 64 + 1};
    d.examples[0] = new_set(job, &d);
    d.examples[1] = new_set(job, &d);
    d.atoms = QE_NEW_ARRAY(job, uint64_t, RELATIONS * polys->length * d.words);
    d.by_cost = qe_sorted_indices(job, polys->length, cheaper_first, polys);
    for (size_t i = 0; i < examples->length; i++)
        d.examples[examples->items[i]->truth][i / 64] |= UINT64_C(1) << i % 64;
    for (size_t word = 0; word < d.words; word++) {
        qe_spend(job, 250 * polys->length);
        for (size_t poly = 0; poly < polys->length; poly++)
            fill_atoms(&d, examples, poly, word);
    }
    return d;
}

const qe_node *qe_synthesise(qe_job *job, const qe_mpolys *polys, const qe_example_list *examples,
                             size_t trials, uint64_t allowance)
{
    qe_scope scope = qe_scope_open(job);
    dataset d = set_up(job, polys, examples);
    set no = d.examples[0], yes = d.examples[1];
    if (is_empty(&d, yes) || is_empty(&d, no))
        return qe_scope_keep(job, scope, qe_node_truth(job, !is_empty(&d, yes)));
    const qe_node *best = NULL;
    uint64_t start = job->work;
    qe_scope step = qe_scope_open(job);
    for (size_t trial = 0, stale = 0;
         trial == 0 || (trial < trials && job->work - start < allowance &&
                        stale < PATIENCE_PER_TERM * best->size);
         trial++, stale++) {
        d.noise = trial < 2 ? 0 : (double)(2 << 2 * (trial / 2 % 3));
        d.splits_truth = trial % 2 == 0;
        const tree *t = refitted(job, &d, build(job, &d, yes, no), yes, no);
        if (best == NULL || t->cost < 1.5 * (double)best->size) {
            const qe_node *found = qe_merged(job, as_formula(job, &d, t));
            stale = best == NULL || qe_is_plainer(job, found, best) ? 0 : stale;
            best = stale == 0 ? found : best;
        }
        best = qe_scope_keep(job, step, best);
        if (best->kind == QE_KIND_ATOM)
            break;
    }
    return qe_scope_keep(job, scope, best);
}

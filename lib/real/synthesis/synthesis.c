/* Builds a formula greedily, from the atoms that separate the most examples for their size, and
 * repeats that with noise in the scores. Sets of examples are bit vectors. If an example allows
 * several signs, an atom must be right for all of them. */
#include "real/synthesis/synthesis.h"

#include <math.h>

#include "base/random.h"
#include "simplify/shapes.h"

enum { RELATIONS = 6 };

typedef const uint64_t *set;

typedef struct {
    const qe_mpolys *polys;
    size_t words;
    uint64_t *examples[2]; /* by truth */
    uint64_t *atoms;       /* for each polynomial and relation, where it holds */
    double noise;          /* how far scores are blurred */
    bool splits_truth;     /* a hard case is split as a disjunction, or else as a conjunction */
} dataset;

/* An atom, or `and` or `or` of two. */
typedef struct tree {
    qe_kind kind;
    size_t atom;
    struct tree *left, *right;
    bool is_dropped;
    uint64_t *holding;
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

static double common(const dataset *d, set a, set b)
{
    uint64_t count = 0;
    for (size_t i = 0; i < d->words; i++)
        count += (uint64_t)__builtin_popcountll(a[i] & b[i]);
    return (double)count;
}

/* Those of `a` that are in `b`, or that are not. */
static set filtered(qe_job *job, const dataset *d, set a, set b, bool inside)
{
    uint64_t *result = new_set(job, d);
    for (size_t i = 0; i < d->words; i++)
        result[i] = a[i] & (inside ? b[i] : ~b[i]);
    return result;
}

static void evaluate(const dataset *d, tree *t)
{
    if (t->kind == QE_KIND_ATOM)
        return;
    set a = (t->left->is_dropped ? t->right : t->left)->holding;
    set b = (t->right->is_dropped ? t->left : t->right)->holding;
    for (size_t i = 0; i < d->words; i++)
        t->holding[i] = t->kind == QE_KIND_AND ? a[i] & b[i] : a[i] | b[i];
}

static tree *joined(qe_job *job, const dataset *d, qe_kind kind, tree *left, tree *right)
{
    if (right == NULL)
        return left;
    tree *t = QE_NEW(job, tree, NULL);
    *t = (tree){kind, 0, left, right, false, new_set(job, d)};
    evaluate(d, t);
    return t;
}

typedef struct {
    size_t atom;
    bool is_conjunct;
    double score;
} choice;

/* Quinlan's gain, for an atom that keeps `kept` of one class and `strays` of the other. One that
 * keeps the whole class costs no further case, and is far better. */
static double gain(double kept, double all, double strays, double others)
{
    if (kept == 0 || strays == others)
        return 0;
    double purified = log((all + others) / all) - log((kept + strays) / kept);
    return fmax(purified, 1e-9) / log((all + others) / all) * (kept == all ? 4 : kept / all);
}

static choice choose(qe_job *job, const dataset *d, set yes, set no)
{
    double yeses = common(d, yes, yes), noes = common(d, no, no);
    choice best = {0, false, 0};
    for (size_t atom = 0; atom < RELATIONS * d->polys->length; atom++) {
        qe_spend(job, 40 + 4 * d->words);
        const qe_mpoly *p = d->polys->items[atom / RELATIONS];
        double a = common(d, yes, d->atoms + atom * d->words),
               b = common(d, no, d->atoms + atom * d->words);
        bool is_conjunct = b == 0 ? false : a == yeses || d->splits_truth;
        double score =
            is_conjunct ? gain(a, yeses, b, noes) : gain(noes - b, noes, yeses - a, yeses);
        score *= exp(d->noise * (double)(qe_random(job) % 1024) / 1024) /
                 ((double)qe_mpoly_length(p) + 0.01 * (double)p->degree + 0.5);
        if (score > best.score)
            best = (choice){atom, is_conjunct, score};
    }
    return best;
}

/* A formula that holds on `yes` and fails on `no`, or NULL if either set is empty. */
static tree *build(qe_job *job, const dataset *d, set yes, set no)
{
    qe_descend(job);
    if (common(d, yes, yes) == 0 || common(d, no, no) == 0)
        return NULL;
    choice c = choose(job, d, yes, no);
    if (c.score == 0)
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: no sign tells two cells apart");
    tree *t = QE_NEW(job, tree, NULL);
    *t = (tree){QE_KIND_ATOM, c.atom, NULL, NULL, false, d->atoms + c.atom * d->words};
    t = joined(job, d, c.is_conjunct ? QE_KIND_AND : QE_KIND_OR, t,
               build(job, d, filtered(job, d, yes, t->holding, c.is_conjunct),
                     filtered(job, d, no, t->holding, c.is_conjunct)));
    return c.is_conjunct ? joined(job, d, QE_KIND_OR, t,
                                  build(job, d, filtered(job, d, yes, t->holding, false), no))
                         : joined(job, d, QE_KIND_AND, t,
                                  build(job, d, yes, filtered(job, d, no, t->holding, true)));
}

/* Drops the operands that are not needed for a tree to hold on `yes` and fail on `no`. */
static void prune(qe_job *job, const dataset *d, tree *t, set yes, set no)
{
    qe_descend(job);
    for (int side = 0; t->kind != QE_KIND_ATOM && side < 2; side++) {
        tree *own = side == 0 ? t->left : t->right, *other = side == 0 ? t->right : t->left;
        bool is_and = t->kind == QE_KIND_AND;
        set open = is_and ? no : yes;
        if (!other->is_dropped)
            open = filtered(job, d, open, other->holding, is_and);
        own->is_dropped = !other->is_dropped && common(d, open, open) == 0;
        if (!own->is_dropped)
            prune(job, d, own, is_and ? yes : open, is_and ? open : no);
    }
    evaluate(d, t);
}

static const qe_node *as_formula(qe_job *job, const dataset *d, const tree *t)
{
    qe_descend(job);
    if (t->kind == QE_KIND_ATOM)
        return qe_node_atom(job, d->polys->items[t->atom / RELATIONS],
                            (qe_relation)(t->atom % RELATIONS));
    if (t->left->is_dropped || t->right->is_dropped)
        return as_formula(job, d, t->left->is_dropped ? t->right : t->left);
    return qe_junction(
        job, t->kind,
        qe_nodes_pair(job, as_formula(job, d, t->left), as_formula(job, d, t->right)));
}

static dataset set_up(qe_job *job, const qe_mpolys *polys, const qe_example_list *examples)
{
    dataset d = {.polys = polys, .words = examples->length / 64 + 1};
    d.examples[0] = new_set(job, &d);
    d.examples[1] = new_set(job, &d);
    d.atoms = QE_NEW_ARRAY(job, uint64_t, RELATIONS * polys->length * d.words);
    for (size_t i = 0; i < examples->length; i++) {
        const qe_example *example = examples->items[i];
        qe_spend(job, 20 * polys->length);
        d.examples[example->truth][i / 64] |= UINT64_C(1) << i % 64;
        for (size_t atom = 0; atom < RELATIONS * polys->length; atom++) {
            qe_signs own = example->signs[atom / RELATIONS],
                     allowed = own & qe_relation_signs((qe_relation)(atom % RELATIONS));
            if (example->truth ? allowed == own : allowed != 0)
                d.atoms[atom * d.words + i / 64] |= UINT64_C(1) << i % 64;
        }
    }
    return d;
}

const qe_node *qe_synthesise(qe_job *job, const qe_mpolys *polys, const qe_example_list *examples,
                             size_t trials, uint64_t allowance)
{
    qe_scope scope = qe_scope_open(job);
    dataset d = set_up(job, polys, examples);
    set no = d.examples[0], yes = d.examples[1];
    const qe_node *best = NULL;
    uint64_t start = job->work;
    qe_scope step = qe_scope_open(job);
    for (size_t trial = 0; trial == 0 || (trial < trials && job->work - start < allowance);
         trial++) {
        d.noise = trial < 2 ? 0 : (double)(1 + trial / 2 % 3);
        d.splits_truth = trial % 2 == 0;
        tree *t = build(job, &d, yes, no);
        if (t == NULL)
            return qe_scope_keep(job, scope, qe_node_truth(job, common(&d, yes, yes) > 0));
        prune(job, &d, t, yes, no);
        const qe_node *found = as_formula(job, &d, t);
        if (best == NULL || found->size < 2 * best->size)
            found = qe_merged(job, found);
        best = qe_scope_keep(job, step, best == NULL || found->size < best->size ? found : best);
        if (best->kind == QE_KIND_ATOM && best->size <= 2)
            break;
    }
    return qe_scope_keep(job, scope, best);
}

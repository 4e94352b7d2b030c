/* The two encodings of a formula as clauses. */
#include "formula/clauses.h"

#include <string.h>

#include "base/map.h"
#include "base/random.h"
#include "base/sort.h"

struct qe_encoder {
    qe_map *literals; /* of the nodes so far */
    qe_map *gates;    /* the two-sided ones, by their inputs */
    const qe_clause_sink *sink;
    void *data;
};

typedef struct {
    uint32_t output;
    size_t count;
    uint32_t inputs[];
} gate;

static bool have_same_inputs(qe_job *job, const void *first, const void *second)
{
    (void)job;
    const gate *a = first, *b = second;
    return a->count == b->count && memcmp(a->inputs, b->inputs, a->count * sizeof(uint32_t)) == 0;
}

qe_encoder *qe_encoder_new(qe_job *job, const qe_clause_sink *sink, void *data)
{
    qe_encoder *e = QE_RECORD(job, qe_encoder, 2);
    e->literals = qe_retain(qe_map_new(job, qe_node_equal));
    e->gates = qe_retain(qe_map_new(job, have_same_inputs));
    e->sink = sink;
    e->data = data;
    return e;
}

void qe_encode_clause(qe_job *job, const qe_encoder *e, uint32_t *literals, size_t count)
{
    qe_spend(job, 50 + 30 * count);
    count = qe_sort_distinct(literals, count);
    for (size_t i = 1; i < count; i++)
        if (literals[i] == (literals[i - 1] ^ 1))
            return;
    e->sink->add_clause(job, e->data, literals, count);
}

static void define(qe_job *job, const qe_encoder *e, const gate *g)
{
    uint32_t *converse = QE_NEW_ARRAY(job, uint32_t, g->count + 1);
    for (size_t i = 0; i < g->count; i++) {
        qe_encode_clause(job, e, (uint32_t[]){g->output ^ 1, g->inputs[i]}, 2);
        converse[i] = g->inputs[i] ^ 1;
    }
    converse[g->count] = g->output;
    qe_encode_clause(job, e, converse, g->count + 1);
}

uint32_t qe_encode_and(qe_job *job, qe_encoder *e, uint32_t *literals, size_t count)
{
    count = qe_sort_distinct(literals, count);
    if (count == 1)
        return literals[0];
    gate *g = qe_new(job, sizeof *g + count * sizeof(uint32_t), NULL);
    uint64_t hash = 0;
    for (; g->count < count; g->count++) {
        g->inputs[g->count] = literals[g->count];
        hash = qe_mix(hash, literals[g->count]);
    }
    const gate *known = qe_map_get(job, e->gates, g, hash);
    if (known != NULL)
        return known->output;
    g->output = e->sink->new_gate(job, e->data);
    qe_map_put(job, e->gates, g, hash, g);
    define(job, e, g);
    return g->output;
}

/* Adds the clauses for `guard` -> `node`, or for `node` alone if `guard` is QE_NO_INDEX. */
static void imply(qe_job *job, qe_encoder *e, uint32_t guard, const qe_node *node)
{
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_node, part, parts) {
        const qe_nodes *options = qe_node_parts(job, part, QE_KIND_OR);
        uint32_t *literals = QE_NEW_ARRAY(job, uint32_t, options->length + 1);
        size_t count = 0;
        QE_EACH (const qe_node, option, options)
            literals[count++] = qe_encode(job, e, option);
        if (guard != QE_NO_INDEX)
            literals[count++] = guard ^ 1;
        qe_encode_clause(job, e, literals, count);
        qe_scope_close(job, scope);
    }
}

void qe_encode_assertion(qe_job *job, qe_encoder *e, const qe_node *node)
{
    imply(job, e, QE_NO_INDEX, node);
}

static uint32_t one_sided(qe_job *job, qe_encoder *e, const qe_node *node)
{
    uint32_t literal = e->sink->new_gate(job, e->data);
    imply(job, e, literal, node);
    return literal;
}

/* An `or` is the negated `and` of its negated operands. */
static uint32_t two_sided(qe_job *job, qe_encoder *e, const qe_node *node)
{
    uint32_t is_or = node->kind == QE_KIND_OR || node->kind == QE_KIND_FALSE;
    uint32_t *literals = QE_NEW_ARRAY(job, uint32_t, node->operands->length);
    for (size_t i = 0; i < node->operands->length; i++)
        literals[i] = qe_encode(job, e, node->operands->items[i]) ^ is_or;
    return qe_encode_and(job, e, literals, node->operands->length) ^ is_or;
}

uint32_t qe_encode(qe_job *job, qe_encoder *e, const qe_node *node)
{
    QE_ASSERT(!node->has_quantifier);
    qe_descend(job);
    qe_spend(job, 40);
    const uint32_t *known = qe_map_get(job, e->literals, node, node->hash);
    if (known != NULL)
        return *known;
    qe_scope scope = qe_scope_open(job);
    uint32_t literal = node->kind == QE_KIND_ATOM ? e->sink->atom(job, e->data, node)
                       : e->sink->is_two_sided    ? two_sided(job, e, node)
                                                  : one_sided(job, e, node);
    uint32_t *kept = QE_NEW(job, uint32_t, NULL);
    *kept = literal;
    qe_map_put(job, e->literals, node, node->hash, kept);
    qe_scope_close(job, scope);
    return literal;
}

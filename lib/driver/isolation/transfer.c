/* Serialises a graph of objects. Each starts with a word that holds its tag. One that was written
 * before is just a tag and its number, so that sharing is kept. */
#include "driver/isolation/transfer.h"

#include <string.h>

#include "algebraic/real.h"
#include "base/map.h"
#include "base/random.h"
#include "formula/node.h"

typedef enum { NOTHING, REPEATED, LIST, RECORD, POLY, NODE, REAL } tag;
enum { TAG_BITS = 3 };

typedef struct {
    qe_text *out;
    qe_map *numbers; /* of the objects written so far */
} packer;

typedef struct {
    const char *at;
    qe_objects *objects;
} unpacker;

static void put_bytes(qe_job *job, const packer *p, const void *bytes, size_t length)
{
    if (length > 0)
        qe_text_add_span(job, p->out, bytes, length);
}

static void get_bytes(unpacker *u, void *bytes, size_t length)
{
    if (length > 0)
        memcpy(bytes, u->at, length);
    u->at += length;
}

static void put_word(qe_job *job, const packer *p, uint64_t word)
{
    put_bytes(job, p, &word, sizeof word);
}

static uint64_t get_word(unpacker *u)
{
    uint64_t word = 0;
    get_bytes(u, &word, sizeof word);
    return word;
}

static void put_integer(qe_job *job, const packer *p, const fmpz_t integer)
{
    qe_text_add_integer(job, p->out, integer);
    put_bytes(job, p, "", 1);
}

static void get_integer(qe_job *job, unpacker *u, fmpz_t integer)
{
    size_t length = strlen(u->at);
    qe_spend(job, 10 * length);
    fmpz_set_str(integer, u->at, 10);
    u->at += length + 1;
}

static void put(qe_job *job, const packer *p, const void *object);
static const void *get(qe_job *job, unpacker *u);

static void put_poly(qe_job *job, const packer *p, const qe_mpoly *poly)
{
    QE_ASSERT(poly->field == job->field || poly->field == qe_prime_subfield(job->field));
    put_word(job, p, poly->field != job->field); /* a divisor is over the prime field */
    put(job, p, poly->vars);
    put(job, p, poly->divisor);
    put_integer(job, p, poly->denominator);
    put_word(job, p, qe_mpoly_length(poly));
    size_t width = (size_t)poly->ring->minfo->nvars;
    ulong *exponents = QE_NEW_ARRAY(job, ulong, width);
    for (slong term = 0; term < poly->numerator->length; term++) {
        fmpz_mpoly_get_term_exp_ui(exponents, poly->numerator, term, poly->ring);
        put_bytes(job, p, exponents, width * sizeof(ulong));
        put_integer(job, p, poly->numerator->coeffs + term);
    }
}

static const qe_mpoly *get_poly(qe_job *job, unpacker *u)
{
    const qe_field *field = get_word(u) ? qe_prime_subfield(job->field) : job->field;
    qe_mpoly *draft = qe_mpoly_draft(job, field, get(job, u));
    draft->divisor = qe_retain(get(job, u));
    get_integer(job, u, draft->denominator);
    ulong *exponents = qe_exponents_new(job, job->field, draft->vars);
    fmpz *coefficient = qe_integer_new(job);
    for (uint64_t left = get_word(u); left > 0; left--) {
        get_bytes(u, exponents, (size_t)draft->ring->minfo->nvars * sizeof(ulong));
        get_integer(job, u, coefficient);
        qe_mpoly_push(job, draft, coefficient, exponents);
    }
    return qe_mpoly_finish(job, draft);
}

static void put_node(qe_job *job, const packer *p, const qe_node *node)
{
    put_word(job, p, node->kind);
    put_word(job, p, node->relation);
    put(job, p, node->kind == QE_KIND_ATOM ? (const void *)node->poly : node->operands);
    put(job, p, node->bound);
}

static const qe_node *get_node(qe_job *job, unpacker *u)
{
    qe_kind kind = (qe_kind)get_word(u);
    qe_relation relation = (qe_relation)get_word(u);
    const void *content = get(job, u);
    const qe_vars *bound = get(job, u);
    if (kind <= QE_KIND_ATOM)
        return kind == QE_KIND_ATOM ? qe_node_atom(job, content, relation)
                                    : qe_node_truth(job, kind == QE_KIND_TRUE);
    return bound != NULL
               ? qe_node_quantifier(job, kind, bound, ((const qe_nodes *)content)->items[0])
               : qe_node_connective(job, kind, content);
}

/* A number in a result is defined over QQ, and never in terms of other algebraic numbers. */
static void put_real(qe_job *job, const packer *p, const qe_real *x)
{
    fmpz *parts = qe_integers_new(job, 4)->at;
    arf_get_fmpz_2exp(parts, parts + 1, x->low);
    arf_get_fmpz_2exp(parts + 2, parts + 3, x->high);
    put(job, p, x->var);
    put(job, p, x->poly);
    put_word(job, p, x->sign_at_low > 0);
    put_integer(job, p, fmpq_numref(x->value));
    put_integer(job, p, fmpq_denref(x->value));
    for (int i = 0; i < 4; i++)
        put_integer(job, p, parts + i);
}

static const qe_real *get_real(qe_job *job, unpacker *u)
{
    const qe_var *var = get(job, u);
    const qe_mpoly *poly = get(job, u);
    int sign = get_word(u) ? 1 : -1;
    qe_real *x = qe_real_zero(job, var);
    get_integer(job, u, fmpq_numref(x->value));
    get_integer(job, u, fmpq_denref(x->value));
    fmpz *parts = qe_integers_new(job, 4)->at;
    for (int i = 0; i < 4; i++)
        get_integer(job, u, parts + i);
    arf_set_fmpz_2exp(x->low, parts, parts + 1);
    arf_set_fmpz_2exp(x->high, parts + 2, parts + 3);
    return poly != NULL ? qe_real_root(job, var, poly, qe_real_list_new(job), x->low, x->high, sign)
                        : x;
}

static void put_record(qe_job *job, const packer *p, const void *record)
{
    size_t pointers = qe_record_pointers(record), bytes = qe_object_bytes(record);
    if (pointers == SIZE_MAX)
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: a result cannot leave its process");
    put_word(job, p, bytes);
    put_word(job, p, pointers);
    for (size_t i = 0; i < pointers; i++)
        put(job, p, ((void *const *)record)[i]);
    put_bytes(job, p, (void *const *)record + pointers, bytes - pointers * sizeof(void *));
}

static const void *get_record(qe_job *job, unpacker *u)
{
    size_t bytes = get_word(u), pointers = get_word(u);
    void **record = qe_record_new(job, bytes, pointers);
    for (size_t i = 0; i < pointers; i++)
        record[i] = qe_retain(get(job, u));
    get_bytes(u, record + pointers, bytes - pointers * sizeof(void *));
    return record;
}

static void put_list(qe_job *job, const packer *p, const qe_objects *list)
{
    put_word(job, p, list->length);
    QE_EACH (const void, item, list)
        put(job, p, item);
}

static const qe_objects *get_list(qe_job *job, unpacker *u)
{
    qe_objects *list = qe_objects_new(job);
    for (uint64_t left = get_word(u); left > 0; left--)
        qe_objects_push(job, list, get(job, u));
    return list;
}

static tag tag_of(const void *object)
{
    qe_destructor *destroy = qe_destructor_of(object);
    return destroy == qe_objects_destroy ? LIST
           : destroy == qe_mpoly_destroy ? POLY
           : destroy == qe_node_destroy  ? NODE
           : destroy == qe_real_destroy  ? REAL
                                         : RECORD;
}

static void put(qe_job *job, const packer *p, const void *object)
{
    qe_descend(job);
    uint64_t hash = qe_mix(0, (uintptr_t)object);
    uint64_t *number = object != NULL ? qe_map_get(job, p->numbers, object, hash) : NULL;
    tag kind = object == NULL ? NOTHING : number != NULL ? REPEATED : tag_of(object);
    put_word(job, p, number != NULL ? *number << TAG_BITS | REPEATED : kind);
    if (kind <= REPEATED)
        return;
    if (kind == LIST || kind == RECORD)
        kind == LIST ? put_list(job, p, object) : put_record(job, p, object);
    else if (kind == POLY)
        put_poly(job, p, object);
    else
        kind == NODE ? put_node(job, p, object) : put_real(job, p, object);
    number = QE_NEW(job, uint64_t, NULL);
    *number = p->numbers->count;
    qe_map_put(job, p->numbers, object, hash, number);
}

static const void *get(qe_job *job, unpacker *u)
{
    qe_descend(job);
    uint64_t word = get_word(u), kind = word % (1 << TAG_BITS);
    if (kind <= REPEATED)
        return kind == REPEATED ? u->objects->items[word >> TAG_BITS] : NULL;
    const void *object = kind == LIST   ? (const void *)get_list(job, u)
                         : kind == POLY ? (const void *)get_poly(job, u)
                         : kind == NODE ? (const void *)get_node(job, u)
                         : kind == REAL ? (const void *)get_real(job, u)
                                        : get_record(job, u);
    qe_objects_push(job, u->objects, object);
    return object;
}

void qe_pack(qe_job *job, qe_text *out, const void *object)
{
    put(job, &(packer){out, qe_map_new(job, NULL)}, object);
}

const void *qe_unpack(qe_job *job, const char *bytes)
{
    return get(job, &(unpacker){bytes, qe_objects_new(job)});
}

/* Multiplies out the rows of a matrix, a chunk at a time. In a large matrix nearly every product is
 * in the table already. So several threads look the products up, and then one thread adds the few
 * that were missing, in the order in which it would have added them alone. */
#include "groebner/f4/matrix.h"
#include "runtime/schedule.h"

enum {
    SMALLEST_CHUNK = 1 << 17,     /* fewer entries do not repay waking a thread */
    ENTRIES_FOR_EACH_COLUMN = 12, /* in a sparser matrix too many products are new */
    PARTS = 16,                   /* enough to even out the lengths of the rows */
};

typedef void multiplication(qe_job *job, uint32_t *indices, const qe_product *product);

uint32_t *qe_new_block(qe_job *job, qe_f4_matrix *matrix, size_t count)
{
    uint32_t *block = qe_new_uncleared(job, count * sizeof *block);
    qe_block_list_push(job, matrix->blocks, block);
    matrix->entry_count += count;
    return block;
}

typedef struct {
    const qe_row_filler *filler;
    qe_row *rows;
    size_t count;
} chunk;

static void multiply_each(qe_job *job, const chunk *c, size_t first, size_t end,
                          multiplication *multiply)
{
    size_t words = c->filler->table->layout->words;
    qe_product p = {c->filler->matrix->monomials, c->filler->table, NULL,
                    qe_new_uncleared(job, 2 * words * sizeof(uint64_t))};
    for (size_t row = first; row < end && !p.to->overflowed; row++) {
        p.support = c->filler->supports->items[c->rows[row].source];
        for (size_t i = 0; i < words; i++)
            p.multiplier[i] =
                qe_monomial(p.to, c->rows[row].lead)[i] - qe_monomial(p.from, p.support->at[0])[i];
        multiply(job, c->rows[row].columns, &p);
    }
}

static const void *find_part(qe_job *job, const void *argument, size_t index)
{
    const chunk *c = argument;
    multiply_each(job, c, c->count * index / PARTS, c->count * (index + 1) / PARTS,
                  qe_product_find);
    return qe_objects_new(job);
}

static void fill_chunk(qe_job *job, const chunk *c, size_t entries)
{
    qe_f4_matrix *matrix = c->filler->matrix;
    bool is_shared = entries >= SMALLEST_CHUNK &&
                     matrix->entry_count / ENTRIES_FOR_EACH_COLUMN > matrix->monomials->count;
    uint32_t *next = qe_new_block(job, matrix, entries);
    for (size_t i = 0; i < c->count; next += c->rows[i++].length)
        c->rows[i].columns = next;
    if (is_shared)
        qe_run_parts(job, PARTS, find_part, c, NULL);
    multiply_each(job, c, 0, c->count, is_shared ? qe_product_complete : qe_product_enter);
}

/* A chunk at most doubles the matrix, so that most of its products are in the table already. */
void qe_fill_rows(qe_job *job, const qe_row_filler *filler, qe_row *rows, size_t count)
{
    qe_scope scope = qe_scope_open(job);
    for (size_t first = 0, end = 0; first < count; first = end, qe_scope_close(job, scope)) {
        size_t entries = 0, most = FLINT_MAX(SMALLEST_CHUNK, filler->matrix->entry_count);
        while (end < count && entries < most)
            entries += rows[end++].length;
        fill_chunk(job, &(chunk){filler, rows + first, end - first}, entries);
    }
}

typedef struct {
    const qe_block_list *blocks;
    const uint32_t *columns;
    size_t parts;
} renumbering;

/* Takes its share of every block. */
static const void *renumber_part(qe_job *job, const void *argument, size_t index)
{
    const renumbering *r = argument;
    QE_EACH (uint32_t, block, r->blocks) {
        size_t count = qe_object_bytes(block) / sizeof *block, end = count * (index + 1) / r->parts;
        for (size_t i = count * index / r->parts; i < end; i++)
            block[i] = r->columns[block[i]];
        qe_spend(job, count / r->parts);
    }
    return r->blocks;
}

void qe_renumber_entries(qe_job *job, const qe_f4_matrix *matrix, const uint32_t *columns)
{
    renumbering r = {matrix->blocks, columns, 1 + matrix->entry_count / SMALLEST_CHUNK};
    qe_run_parts(job, r.parts, renumber_part, &r, NULL);
}

/* The sparse tableau: adding rows, moving a non-basic variable, and pivoting. */
#include "linear/simplex.h"

static void destroy(void *object)
{
    qe_simplex *s = object;
    for (size_t i = 0; i < s->variables.length; i++) {
        qe_simplex_variable *v = &s->variables.items[i];
        for (size_t j = 0; j < v->row.length; j++)
            fmpz_clear(&v->row.items[j].coefficient);
        qe_value_clear(&v->value);
        fmpz_clear(&v->denominator);
        qe_release(v->row.items);
        qe_release(v->column.items);
    }
    qe_release_all((void *[]){s->variables.items, s->of_coordinates.items, s->retired.items,
                              s->displaced.items, s->violators},
                   5);
    qe_value_clear(&s->step);
    qe_value_clear(&s->spare);
    fmpz_clear(&s->scale);
    fmpz_clear(&s->multiple);
    fmpz_clear(&s->content);
}

qe_simplex *qe_simplex_new(qe_job *job)
{
    qe_simplex *s = QE_NEW(job, qe_simplex, destroy);
    s->step = s->spare = QE_ZERO_VALUE;
    s->one = QE_NO_INDEX;
    s->violators = qe_retain(qe_heap_new(job));
    return s;
}

static uint32_t add_variable(qe_job *job, qe_simplex *s)
{
    qe_spend(job, 60);
    qe_heap_reserve(job, s->violators, s->variables.length + 1);
    QE_BAG_ADD(job, s->variables,
               (qe_simplex_variable){QE_ZERO_VALUE, .denominator = 1, .place = QE_NO_INDEX});
    return (uint32_t)s->variables.length - 1;
}

uint32_t qe_simplex_coordinate(qe_job *job, qe_simplex *s, uint32_t coordinate)
{
    while (s->of_coordinates.length <= coordinate)
        QE_BAG_ADD(job, s->of_coordinates, QE_NO_INDEX);
    if (s->of_coordinates.items[coordinate] == QE_NO_INDEX) {
        uint32_t variable = add_variable(job, s);
        qe_simplex_at(s, variable)->may_retire = true;
        qe_simplex_at(s, variable)->coordinate = coordinate;
        s->of_coordinates.items[coordinate] = variable;
    }
    return s->of_coordinates.items[coordinate];
}

/* ---- Entries ---- */

static inline void enter_column(qe_job *job, qe_simplex *s, uint32_t owner, size_t place)
{
    qe_row_entry *entry = &qe_simplex_at(s, owner)->row.items[place];
    qe_simplex_variable *v = qe_simplex_at(s, entry->variable);
    entry->twin = (uint32_t)v->column.length;
    QE_BAG_ADD(job, v->column, (qe_column_entry){owner, (uint32_t)place});
}

static inline void leave_column(qe_simplex *s, const qe_row_entry *entry)
{
    qe_simplex_variable *v = qe_simplex_at(s, entry->variable);
    qe_column_entry last = v->column.items[--v->column.length];
    v->column.items[entry->twin] = last;
    qe_simplex_at(s, last.variable)->row.items[last.twin].twin = entry->twin;
}

/* Returns the new coefficient, which is zero. */
static inline fmpz *add_entry(qe_job *job, qe_simplex *s, uint32_t owner, uint32_t variable)
{
    qe_simplex_variable *v = qe_simplex_at(s, owner);
    QE_BAG_ADD(job, v->row, (qe_row_entry){0, variable, 0});
    enter_column(job, s, owner, v->row.length - 1);
    return &v->row.items[v->row.length - 1].coefficient;
}

/* The row's last entry takes its place. */
static inline void remove_entry(qe_simplex *s, qe_simplex_variable *owner, size_t place)
{
    qe_row_entry *entry = &owner->row.items[place];
    fmpz_clear(&entry->coefficient);
    leave_column(s, entry);
    *entry = owner->row.items[--owner->row.length];
    if (place < owner->row.length)
        qe_simplex_at(s, entry->variable)->column.items[entry->twin].twin = (uint32_t)place;
}

/* ---- Rows ---- */

static void set_pivot_row(qe_simplex *s, const qe_simplex_variable *pivot, bool is_set)
{
    for (size_t i = 0; i < pivot->row.length; i++)
        qe_simplex_at(s, pivot->row.items[i].variable)->place = is_set ? (uint32_t)i : QE_NO_INDEX;
}

/* Divides a row's coefficients from a place on by the content, for as long as that is exact.
 * Returns the place where it stopped, and leaves the remainder there in the multiple. */
static size_t divide_from(qe_simplex *s, qe_simplex_variable *v, size_t i)
{
    for (; i < v->row.length; i++) {
        fmpz_tdiv_qr(&s->scale, &s->multiple, &v->row.items[i].coefficient, &s->content);
        if (s->multiple != 0)
            break;
        fmpz_swap(&s->scale, &v->row.items[i].coefficient);
    }
    return i;
}

/* Divides a row by the greatest common divisor of its numbers. That of the first few is nearly
 * always right, and a division that confirms it costs far less than a gcd. */
static void reduce(qe_simplex *s, qe_simplex_variable *v)
{
    fmpz_set(&s->content, &v->denominator);
    for (size_t done = 0; s->content != 1 && (done = divide_from(s, v, done)) < v->row.length;) {
        fmpz_gcd(&s->multiple, &s->multiple, &s->content);
        fmpz_divexact(&s->scale, &s->content, &s->multiple);
        fmpz_swap(&s->content, &s->multiple);
        for (qe_row_entry *e = v->row.items; e < v->row.items + done; e++)
            fmpz_mul(&e->coefficient, &e->coefficient, &s->scale);
    }
    if (s->content == 1)
        return;
    fmpz_divexact(&v->denominator, &v->denominator, &s->content);
    qe_value_divide(&v->value, &s->content);
}

/* Counts the work and the memory of a row that has just been computed. */
static void account(qe_job *job, qe_simplex *s, qe_simplex_variable *v, size_t operations)
{
    const fmpz *sample = v->row.length > 0 ? &v->row.items[0].coefficient : &v->denominator;
    size_t limbs = 0;
    if (COEFF_IS_MPZ(*sample) || COEFF_IS_MPZ(v->denominator))
        limbs = FLINT_MAX(fmpz_size(sample), fmpz_size(&v->denominator));
    size_t bytes = limbs > 0 ? v->row.length * (32 + 16 * limbs) : 0;
    if (bytes > v->charged) {
        qe_charge(job, s, bytes - v->charged);
        v->charged = bytes;
    }
    size_t each = limbs > 0 ? 150 + limbs * (30 + limbs) : v->denominator != 1 ? 15 : 6;
    qe_spend(job, 40 + 600 * limbs + operations * each);
}

/* Puts the pivot row for the variable at a place in another row. The step must be the change in the
 * value of the pivot row. */
static void substitute(qe_job *job, qe_simplex *s, uint32_t target, size_t place)
{
    qe_simplex_variable *v = qe_simplex_at(s, target);
    const qe_simplex_variable *pivot = qe_simplex_at(s, v->row.items[place].variable);
    const fmpz *m = &s->scale, *k = &s->multiple;
    fmpz_set(&s->scale, &pivot->denominator);
    fmpz_swap(&s->multiple, &v->row.items[place].coefficient);
    remove_entry(s, v, place);
    if (*m != 1) {
        fmpz_gcd(&s->content, m, k);
        fmpz_divexact(&s->scale, m, &s->content);
        fmpz_divexact(&s->multiple, k, &s->content);
        fmpz_mul(&v->denominator, &v->denominator, m);
    }
    uint64_t mark = ++s->clock;
    for (size_t i = v->row.length; i-- > 0;) {
        qe_row_entry *entry = &v->row.items[i];
        qe_simplex_variable *other = qe_simplex_at(s, entry->variable);
        other->mark = mark;
        if (other->place != QE_NO_INDEX)
            qe_combine(&entry->coefficient, m, k, &pivot->row.items[other->place].coefficient);
        else if (*m != 1)
            fmpz_mul(&entry->coefficient, &entry->coefficient, m);
        if (entry->coefficient == 0)
            remove_entry(s, v, i);
    }
    for (const qe_row_entry *e = pivot->row.items; e != QE_BAG_END(pivot->row); e++)
        if (qe_simplex_at(s, e->variable)->mark != mark)
            qe_combine(add_entry(job, s, target, e->variable), QE_ONE, k, &e->coefficient);
    qe_value_combine(&v->value, m, k, &s->step);
    if (v->denominator != 1)
        reduce(s, v);
    account(job, s, v, FLINT_MAX(v->row.length, pivot->row.length));
}

/* The place in a row of the variable that retired first, or else of a basic one, or QE_NOT_FOUND.
 * A retired row has only variables that retired later, so in this order none is met twice. */
static size_t first_outdated(qe_job *job, const qe_simplex *s, const qe_simplex_variable *v)
{
    size_t found = QE_NOT_FOUND;
    uint64_t earliest = UINT64_MAX;
    qe_spend(job, 4 * v->row.length);
    for (size_t i = 0; i < v->row.length; i++) {
        const qe_simplex_variable *other = qe_simplex_at(s, v->row.items[i].variable);
        uint64_t time = other->role == QE_RETIRED ? other->retirement : QE_NO_INDEX;
        if (other->role != QE_NONBASIC && time < earliest) {
            found = i;
            earliest = time;
        }
    }
    return found;
}

/* Rewrites a row in the non-basic variables, and computes its value. */
static void update_row(qe_job *job, qe_simplex *s, uint32_t variable)
{
    qe_simplex_variable *v = qe_simplex_at(s, variable);
    v->role = QE_BASIC;
    qe_value_set(&v->value, &QE_ZERO_VALUE);
    qe_value_set(&s->step, &QE_ZERO_VALUE);
    for (size_t place = 0; (place = first_outdated(job, s, v)) != QE_NOT_FOUND;) {
        const qe_simplex_variable *pivot = qe_simplex_at(s, v->row.items[place].variable);
        set_pivot_row(s, pivot, true);
        substitute(job, s, variable, place);
        set_pivot_row(s, pivot, false);
    }
    for (const qe_row_entry *e = v->row.items; e != QE_BAG_END(v->row); e++)
        qe_value_combine(&v->value, QE_ONE, &e->coefficient, &qe_simplex_at(s, e->variable)->value);
    account(job, s, v, v->row.length);
}

uint32_t qe_simplex_add_row(qe_job *job, qe_simplex *s, const qe_constraint *c)
{
    for (size_t i = 0; i < c->length; i++)
        qe_simplex_coordinate(job, s, c->summands[i].coordinate);
    uint32_t slack = add_variable(job, s);
    QE_RESERVE(job, qe_simplex_at(s, slack)->row.items, c->length);
    for (const qe_summand *term = c->summands; term < c->summands + c->length; term++)
        fmpz_set(add_entry(job, s, slack, s->of_coordinates.items[term->coordinate]),
                 &term->coefficient);
    update_row(job, s, slack);
    return slack;
}

void qe_simplex_drop_row(qe_simplex *s)
{
    qe_simplex_variable *v = qe_simplex_at(s, (uint32_t)s->variables.length - 1);
    QE_ASSERT(v->role == QE_BASIC && v->column.items == NULL);
    while (v->row.length > 0)
        remove_entry(s, v, v->row.length - 1);
    qe_discharge(s, v->charged);
    qe_value_clear(&v->value);
    fmpz_clear(&v->denominator);
    qe_release(v->row.items);
    s->variables.length--;
}

static void retire(qe_job *job, qe_simplex *s, uint32_t variable)
{
    qe_simplex_variable *v = qe_simplex_at(s, variable);
    v->role = QE_RETIRED;
    v->retirement = (uint32_t)s->retired.length;
    QE_BAG_ADD(job, s->retired, variable);
    for (size_t i = 0; i < v->row.length; i++)
        leave_column(s, &v->row.items[i]);
}

void qe_simplex_keep(qe_job *job, qe_simplex *s, uint32_t variable)
{
    qe_simplex_variable *v = qe_simplex_at(s, variable);
    v->may_retire = false;
    if (v->role != QE_RETIRED)
        return;
    s->retired.items[v->retirement] = QE_NO_INDEX;
    for (size_t i = 0; i < v->row.length; i++)
        enter_column(job, s, variable, i);
    update_row(job, s, variable);
}

/* ---- Steps ---- */

static void set_step(qe_simplex *s, const qe_simplex_variable *v, const qe_value *value)
{
    qe_value_set(&s->step, &v->value);
    qe_value_combine(&s->step, QE_MINUS_ONE, &v->denominator, value);
}

void qe_simplex_move(qe_job *job, qe_simplex *s, uint32_t variable, const qe_value *value)
{
    qe_simplex_variable *v = qe_simplex_at(s, variable);
    QE_ASSERT(v->role == QE_NONBASIC);
    qe_spend(job, 30 + 25 * v->column.length);
    set_step(s, v, value);
    qe_value_set(&v->value, value);
    for (size_t i = 0; i < v->column.length; i++) {
        qe_column_entry entry = v->column.items[i];
        qe_simplex_variable *basic = qe_simplex_at(s, entry.variable);
        qe_value_combine(&basic->value, QE_ONE, &basic->row.items[entry.twin].coefficient,
                         &s->step);
        qe_simplex_suspect(s, entry.variable);
    }
}

/* Turns d*b = a*e + R into a*e = d*b - R, or into its negative if a is negative. */
static void solve_row(qe_job *job, qe_simplex *s, uint32_t leaving, size_t place, uint32_t entering)
{
    qe_simplex_variable *b = qe_simplex_at(s, leaving), *e = qe_simplex_at(s, entering);
    fmpz_swap(&e->denominator, &b->row.items[place].coefficient);
    remove_entry(s, b, place);
    fmpz_neg(add_entry(job, s, leaving, leaving), &b->denominator);
    fmpz_one(&b->denominator);
    e->row.items = b->row.items;
    e->row.length = b->row.length;
    e->charged = b->charged;
    b->row.items = NULL;
    b->row.length = b->charged = 0;
    bool is_positive = qe_integer_sign(&e->denominator) > 0;
    for (qe_row_entry *entry = e->row.items; entry != QE_BAG_END(e->row); entry++) {
        qe_simplex_at(s, entry->variable)->column.items[entry->twin].variable = entering;
        if (is_positive)
            fmpz_neg(&entry->coefficient, &entry->coefficient);
    }
    if (!is_positive) {
        fmpz_neg(&e->denominator, &e->denominator);
        qe_value_combine(&s->step, QE_MINUS_ONE, QE_ONE, &QE_ZERO_VALUE);
    }
    b->role = QE_NONBASIC;
    e->role = QE_BASIC;
}

/* Replaces a variable that has just become basic by its row, in all the others. */
static void clear_column(qe_job *job, qe_simplex *s, qe_simplex_variable *v)
{
    qe_spend(job, 150 + 10 * v->row.length);
    set_pivot_row(s, v, true);
    while (v->column.length > 0) {
        qe_column_entry last = v->column.items[v->column.length - 1];
        substitute(job, s, last.variable, last.twin);
        qe_simplex_suspect(s, last.variable);
    }
    set_pivot_row(s, v, false);
}

void qe_simplex_add_one(qe_job *job, qe_simplex *s, const qe_simplex_bound *bound)
{
    s->one = add_variable(job, s);
    qe_simplex_variable *v = qe_simplex_at(s, s->one);
    v->bounds[QE_LOWER] = v->bounds[QE_UPPER] = bound;
    qe_value_set(&v->value, &bound->value);
}

void qe_simplex_fix(qe_job *job, qe_simplex *s, uint32_t variable)
{
    qe_simplex_variable *v = qe_simplex_at(s, variable);
    v->is_constant = true;
    if (v->role != QE_NONBASIC)
        return;
    const qe_value *value = &v->bounds[QE_LOWER]->value;
    if (qe_excess(v, QE_LOWER, v->bounds[QE_LOWER]) != 0)
        qe_simplex_move(job, s, variable, value);
    if (!fmpq_is_zero(&value->real))
        fmpz_set(add_entry(job, s, variable, s->one), &value->real.num);
    fmpz_swap(&v->denominator, &v->value.real.den);
    v->role = QE_BASIC;
    qe_value_set(&s->step, &QE_ZERO_VALUE);
    clear_column(job, s, v);
}

void qe_simplex_pivot(qe_job *job, qe_simplex *s, uint32_t leaving, size_t place,
                      const qe_value *value)
{
    qe_simplex_variable *b = qe_simplex_at(s, leaving);
    uint32_t entering = b->row.items[place].variable;
    qe_simplex_variable *e = qe_simplex_at(s, entering);
    set_step(s, b, value);
    qe_value_set(&b->value, value);
    solve_row(job, s, leaving, place, entering);
    qe_value_combine(&e->value, &e->denominator, QE_ONE, &s->step);
    clear_column(job, s, e);
    if (e->may_retire)
        retire(job, s, entering);
    else
        qe_simplex_suspect(s, entering);
    if (b->is_constant)
        qe_simplex_fix(job, s, leaving);
}

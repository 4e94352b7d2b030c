/* From a formula to atoms and clauses. */
#include "formula/rewrite.h"
#include "real/nlsat/solver.h"

qe_entry *qe_entry_of(qe_job *job, qe_nlsat *s, const qe_mpoly *irreducible)
{
    qe_entry *entry = qe_map_get(job, s->entries, irreducible, irreducible->hash);
    if (entry != NULL)
        return entry;
    const qe_vars *vars = irreducible->vars;
    entry = qe_record_new(job, sizeof *entry + vars->length * sizeof(size_t), 2);
    entry->poly = qe_retain(irreducible);
    for (size_t i = 0; i < vars->length; i++) {
        size_t stage = s->stage_of[qe_vars_find(s->vars, vars->items[i])], j = i;
        for (; j > 0 && entry->stages[j - 1] > stage; j--)
            entry->stages[j] = entry->stages[j - 1];
        entry->stages[j] = stage;
    }
    entry->stage = entry->stages[vars->length - 1];
    qe_map_put(job, s->entries, irreducible, irreducible->hash, entry);
    return entry;
}

static qe_atom *new_atom(qe_job *job, qe_nlsat *s, size_t stage)
{
    qe_atom *atom = QE_NEW(job, qe_atom, NULL);
    atom->literal = qe_sat_add_variable(job, s->sat);
    atom->stage = stage;
    qe_atom_list_push(job, s->atoms, atom);
    qe_atom_list_push(job, s->stages[stage].atoms, atom);
    return atom;
}

qe_lit qe_lit_of(qe_job *job, qe_nlsat *s, qe_entry *entry, size_t root, qe_signs signs)
{
    QE_ASSERT(signs != 0 && signs != QE_ANY_SIGN);
    bool is_negated = (signs & (signs - 1)) != 0;
    qe_signs sign = is_negated ? QE_ANY_SIGN ^ signs : signs;
    qe_atom *atom = entry->atoms;
    while (atom != NULL && (atom->root != root || atom->sign != sign))
        atom = atom->next;
    if (atom == NULL) {
        atom = new_atom(job, s, entry->stage);
        atom->entry = entry;
        atom->root = root;
        atom->sign = sign;
        atom->next = entry->atoms;
        entry->atoms = atom;
        if (entry->stage > 0 && entry->stage < s->stage)
            qe_sat_evaluate(s->sat, qe_holding_literal(job, s, atom),
                            s->stages[entry->stage].level);
    }
    return atom->literal + is_negated;
}

qe_clause *qe_draft_clause(qe_job *job, const qe_nlsat *s)
{
    return qe_clause_new(job, s->draft.items, s->draft.length);
}

void qe_file_clause(qe_job *job, qe_nlsat *s, qe_clause *clause)
{
    size_t stage = 0;
    for (size_t i = 0; i < clause->length; i++)
        stage = FLINT_MAX(stage, qe_atom_of(s, clause->items[i])->stage);
    if (clause->length > 1)
        qe_clause_list_push(job, s->stages[stage].clauses, clause);
}

static qe_lit literal_of_atom(qe_job *job, void *s, const qe_node *atom)
{
    return qe_lit_of(job, s, qe_entry_of(job, s, atom->poly), 0, qe_atom_signs(atom));
}

static qe_lit new_gate(qe_job *job, void *s)
{
    return new_atom(job, s, 0)->literal;
}

static void add_input(qe_job *job, void *data, const qe_lit *literals, size_t count)
{
    qe_nlsat *s = data;
    qe_clause *clause = qe_clause_new(job, literals, count);
    qe_clause_list_push(job, s->input, clause);
    qe_file_clause(job, s, clause);
    qe_sat_add_clause(job, s->sat, clause);
}

static void destroy(void *object)
{
    qe_nlsat *s = object;
    for (size_t i = 0; i <= s->last_stage; i++)
        qe_release(s->stages[i].value);
    qe_release(s->objects);
    qe_release(s->draft.items);
}

/* Collects the numeric variables. The others occur only as `v > 0` or `v <= 0`, and so are treated
 * as Booleans. */
static const qe_node *note_numeric(qe_job *job, const qe_node *atom, const void *numeric)
{
    if (atom->poly->degree > 1 || atom->size > 1 ||
        (atom->relation != QE_RELATION_GT && atom->relation != QE_RELATION_LE))
        qe_vars_append(job, (qe_vars *)numeric, atom->free);
    return atom;
}

static void *kept(qe_job *job, const qe_nlsat *s, const void *object)
{
    qe_objects_push(job, s->objects, object);
    return (void *)object;
}

static void add_lists(qe_job *job, qe_nlsat *s)
{
    s->input = kept(job, s, qe_clause_list_new(job));
    s->atoms = kept(job, s, qe_atom_list_new(job));
    s->regions[0] = kept(job, s, qe_clause_list_new(job));
    s->regions[1] = kept(job, s, qe_clause_list_new(job));
    for (qe_stage *stage = s->stages; stage <= s->stages + s->last_stage; stage++) {
        stage->atoms = kept(job, s, qe_atom_list_new(job));
        stage->clauses = kept(job, s, qe_clause_list_new(job));
        stage->to_project = kept(job, s, qe_entry_list_new(job));
    }
}

/* Those of `vars` that are not in `order` are Booleans. */
static qe_nlsat *new_solver(qe_job *job, const qe_node *node, const qe_vars *vars,
                            const qe_vars *order, size_t parameter_count)
{
    qe_nlsat *s = qe_new(job, sizeof *s + (order->length + 1) * sizeof(qe_stage), destroy);
    s->objects = qe_retain(qe_objects_new(job));
    s->entries = kept(job, s, qe_map_new(job, qe_mpoly_key_equal));
    s->vars = kept(job, s, qe_vars_set(job, vars));
    s->stage_of = kept(job, s, QE_NEW_ARRAY(job, size_t, s->vars->length));
    s->parameter_count = parameter_count;
    s->sat = kept(job, s, qe_sat_new(job, &qe_nlsat_theory, s));
    QE_EACH (const qe_var, var, order) {
        size_t index = qe_vars_find(s->vars, var);
        s->stage_of[index] = ++s->last_stage;
        s->stages[s->last_stage].var = s->vars->items[index];
    }
    add_lists(job, s);
    static const qe_clause_sink SINK = {literal_of_atom, new_gate, add_input, false};
    s->encoder = kept(job, s, qe_encoder_new(job, &SINK, s));
    qe_encode_assertion(job, s->encoder, node);
    return s;
}

qe_nlsat *qe_nlsat_new(qe_job *job, const qe_node *node, const qe_vars *parameters,
                       const qe_vars *unknowns)
{
    qe_scope scope = qe_scope_open(job);
    node = qe_split_products(job, node);
    qe_vars *numeric = qe_vars_new(job);
    qe_rewrite(job, node, NULL, note_numeric, numeric);
    const qe_vars *order =
        qe_vars_join(job, parameters, qe_vars_within(job, unknowns, qe_vars_set(job, numeric)));
    return qe_scope_keep(
        job, scope,
        new_solver(job, node, qe_vars_join(job, parameters, unknowns), order, parameters->length));
}

qe_nlsat *qe_nlsat_for_questions(qe_job *job, const qe_node *node, const qe_vars *order)
{
    qe_scope scope = qe_scope_open(job);
    return qe_scope_keep(job, scope,
                         new_solver(job, qe_split_products(job, node), order, order, 0));
}

qe_lit qe_lit_of_formula(qe_job *job, qe_nlsat *s, const qe_node *node)
{
    qe_sat_backtrack(job, s->sat, 0);
    return qe_encode(job, s->encoder, qe_split_products(job, node));
}

bool qe_nlsat_have_same_order(const qe_nlsat *a, const qe_nlsat *b)
{
    bool same = a->last_stage == b->last_stage;
    for (size_t i = 1; same && i <= a->last_stage; i++)
        same = qe_var_equal(a->stages[i].var, b->stages[i].var);
    return same;
}

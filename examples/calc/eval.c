/* Evaluation. Every procedure comes from knum's table; an entry's result kind says what to do with
 * it, so nothing here names one. */
#include "calc.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    interpreter *calc;
    failure *error;
    int depth;
} evaluation;

static bool eval(evaluation *run, const datum *form, values *out);

void release_values(values *held) {
    while (held->count > 0) knum_release(held->items[--held->count]);
}

static values retained(const values *held) {
    for (int index = 0; index < held->count; index++) knum_retain(held->items[index]);
    return *held;
}

static bool fail_with(evaluation *run, const datum *form, const knum_procedure *procedure,
                      knum_t error) {
    if (!run->error->failed) {
        fail(run->error, form->line, "");
        knum_error_message(error, procedure, run->error->message, sizeof run->error->message, NULL);
    }
    return false;
}

static bool give(evaluation *run, const datum *form, knum_t value, values *out) {
    if (knum_status_of(value) != KNUM_OK) return fail_with(run, form, NULL, value);
    *out = (values){.items = {value}, .count = 1};
    return true;
}

static bool is_named(const datum *form, const char *name) {
    return form->type == ATOM && same_name(form->text, name);
}

/* Whether `list` is a proper list of `count` items. */
static bool has_length(const datum *list, int count) {
    for (; count > 0 && list->type == PAIR; count--) list = list->rest;
    return count == 0 && list->type == EMPTY_LIST;
}

static bool apply(evaluation *run, const datum *form, const knum_procedure *procedure,
                  const knum_t *args, size_t count, size_t cycle, values *out) {
    if (knum_apply_cyclic(run->calc->ctx, procedure, args, count, cycle, out->items) != KNUM_OK) {
        return fail_with(run, form, procedure, out->items[0]);
    }
    out->count = knum_procedure_result_count(procedure);
    out->is_list = knum_procedure_result(procedure) == KNUM_RESULT_LIST_OF_TWO;
    return true;
}

/* A boolean or a number, or else an error handle. */
static knum_t literal(evaluation *run, const datum *atom) {
    if (is_named(atom, "#t") || is_named(atom, "#true")) return knum_from_bool(1);
    if (is_named(atom, "#f") || is_named(atom, "#false")) return knum_from_bool(0);
    return knum_from_string(run->calc->ctx, atom->text, atom->len, 10);
}

bool looks_numeric(const char *atom) {
    return atom[0] == '#' || isdigit((unsigned char)atom[strspn(atom, "+-.")]);
}

static bool eval_atom(evaluation *run, const datum *atom, values *out) {
    knum_t value = literal(run, atom);
    if (knum_status_of(value) == KNUM_OK) return give(run, atom, value, out);
    if (knum_status_of(value) != KNUM_ERR_SYNTAX) {
        return fail(run->error, atom->line, "%.60s: %s", atom->text,
                    knum_status_message(knum_status_of(value)));
    }
    const values *variable = find_variable(run->calc, atom->text, false);
    if (variable) return *out = retained(variable), true;
    const knum_procedure *entry = find_entry(run->calc, atom->text);
    if (knum_procedure_result(entry) == KNUM_RESULT_CONSTANT)
        return apply(run, atom, entry, NULL, 0, 0, out);
    if (entry) {
        fail(run->error, atom->line, "%s: a procedure, not a value", atom->text);
    } else if (looks_numeric(atom->text)) {
        fail(run->error, atom->line, "%.60s: invalid number syntax at offset %ld", atom->text,
             (long)knum_error_offset(value));
    } else {
        fail(run->error, atom->line, "%.60s: unbound variable", atom->text);
    }
    hint_for_atom(run->calc, atom->text, run->error);
    return false;
}

static bool eval_quotation(evaluation *run, const datum *quoted, values *out) {
    bool is_literal = quoted->type == STRING;
    if (quoted->type == ATOM) {
        knum_t value = literal(run, quoted);
        is_literal = knum_status_of(value) != KNUM_ERR_SYNTAX;
        knum_release(value);
    }
    return is_literal ? eval(run, quoted, out) : give(run, quoted, knum_object(), out);
}

/* Evaluates where one object is needed: a number, or a list. */
static bool eval_single(evaluation *run, const datum *caller, const datum *form, values *out) {
    if (!eval(run, form, out)) return false;
    if (out->count == 1 || out->is_list) return true;
    fail(run->error, form->line, "%s: expected one value, not %d", caller->first->text, out->count);
    release_values(out);
    return false;
}

static bool eval_argument(evaluation *run, const datum *caller, const datum *form, knum_t *out) {
    values value = {0};
    if (!eval_single(run, caller, form, &value)) return false;
    *out = value.is_list ? knum_object() : knum_retain(value.items[0]);
    release_values(&value);
    return true;
}

/* Counts a list's distinct pairs and those of them in its cycle, by Floyd's method. False if the
 * list ends in anything but (). */
static bool measure(const datum *list, size_t *count, size_t *cycle) {
    const datum *slow = list, *fast = list;
    *count = *cycle = 0;
    do {
        for (int step = 0; step < 2; step++, ++*count, fast = fast->rest) {
            if (fast->type != PAIR) return fast->type == EMPTY_LIST;
        }
        slow = slow->rest;
    } while (slow != fast);
    for (*count = 0, slow = list; slow != fast; ++*count) slow = slow->rest, fast = fast->rest;
    do fast = fast->rest, ++*cycle;
    while (fast != slow);
    *count += *cycle;
    return true;
}

static bool eval_call(evaluation *run, const datum *form, const knum_procedure *procedure,
                      values *out) {
    size_t count, cycle, done = 0;
    if (!measure(form->rest, &count, &cycle)) {
        return fail(run->error, form->line, "%s: the arguments are not a list", form->first->text);
    }
    knum_t *args = malloc((count + 1) * sizeof *args);
    if (!args) return out_of_memory(run->error, form->line);
    for (const datum *rest = form->rest;
         done < count && eval_argument(run, form, rest->first, &args[done]); done++) {
        rest = rest->rest;
    }
    bool ok = done == count && apply(run, form, procedure, args, count, cycle, out);
    while (done > 0) knum_release(args[--done]);
    free(args);
    return ok;
}

static bool eval_definition(evaluation *run, const datum *form, values *out) {
    if (!has_length(form->rest, 2) || form->rest->first->type != ATOM) {
        return fail(run->error, form->line, "%s: takes a name and an expression",
                    form->first->text);
    }
    const datum *name = form->rest->first;
    knum_t as_literal = literal(run, name);
    bool is_name = knum_status_of(as_literal) == KNUM_ERR_SYNTAX && !looks_numeric(name->text);
    knum_release(as_literal);
    if (!is_name)
        return fail(run->error, form->line, "%s: %.60s is not a name", form->first->text,
                    name->text);
    if (!eval_single(run, form, form->rest->rest->first, out)) return false;
    values *variable = find_variable(run->calc, name->text, true);
    if (variable) {
        release_values(variable);
        *variable = retained(out);
    }
    release_values(out);
    out->is_list = false;
    return variable || out_of_memory(run->error, form->line);
}

/* T's INCREMENT and DECREMENT. */
static bool eval_update(evaluation *run, const datum *form, const knum_procedure *procedure,
                        values *out) {
    const datum *name = has_length(form->rest, 1) ? form->rest->first : form;
    values *variable = name->type == ATOM ? find_variable(run->calc, name->text, false) : NULL;
    if (!variable)
        return fail(run->error, form->line, "%s: takes one defined variable", form->first->text);
    if (!eval_call(run, form, procedure, out)) return false;
    release_values(variable);
    *variable = retained(out);
    return true;
}

/* Kernel's with-strict-arithmetic and with-narrow-arithmetic. The body is an expression, which may
 * be wrapped in ($lambda () ...) as Kernel itself needs. */
static bool eval_binding(evaluation *run, const datum *form, const knum_procedure *procedure,
                         values *out) {
    if (!has_length(form->rest, 2)) {
        return fail(run->error, form->line, "%s: takes a boolean and an expression",
                    form->first->text);
    }
    const datum *body = form->rest->rest->first;
    if (has_length(body, 3) && is_named(body->first, "$lambda") &&
        has_length(body->rest->first, 0)) {
        body = body->rest->rest->first;
    }
    knum_t setting;
    values previous = {0};
    if (!eval_argument(run, form, form->rest->first, &setting)) return false;
    bool bound = apply(run, form, procedure, &setting, 1, 0, &previous);
    knum_release(setting);
    if (!bound) return false;
    bool ok = eval(run, body, out);
    knum_apply(run->calc->ctx, procedure, previous.items, 1, &setting);
    return ok;
}

static bool refuse_call(evaluation *run, const datum *form, const char *reason) {
    if (form->first->type == ATOM)
        fail(run->error, form->line, "%.60s: %s", form->first->text, reason);
    else fail(run->error, form->line, "%s", reason);
    hint_for_call(run->calc, form, run->error);
    return false;
}

static bool eval_list(evaluation *run, const datum *form, values *out) {
    const datum *head = form->first;
    if (head->type != ATOM)
        return refuse_call(run, form, "a call must start with a procedure's name");
    if (is_named(head, "define") || is_named(head, "$define!") || is_named(head, "lset")) {
        return eval_definition(run, form, out);
    }
    if (is_named(head, "quote") && has_length(form->rest, 1))
        return eval_quotation(run, form->rest->first, out);
    const knum_procedure *procedure = find_entry(run->calc, head->text);
    if (!procedure) return refuse_call(run, form, "unknown procedure");
    switch (knum_procedure_result(procedure)) {
    case KNUM_RESULT_CONSTANT: return refuse_call(run, form, "a constant, not a procedure");
    case KNUM_RESULT_UPDATE: return eval_update(run, form, procedure, out);
    case KNUM_RESULT_BINDING: return eval_binding(run, form, procedure, out);
    default: return eval_call(run, form, procedure, out);
    }
}

static bool eval(evaluation *run, const datum *form, values *out) {
    if (run->calc->interrupted && run->calc->interrupted(NULL)) {
        return fail_with(run, form, NULL, knum_make_error(KNUM_ERR_INTERRUPTED));
    }
    switch (form->type) {
    case ATOM: return eval_atom(run, form, out);
    case STRING:
        return give(run, form, knum_make_string_in(run->calc->ctx, form->text, form->len), out);
    case QUOTATION: return eval_quotation(run, form->first, out);
    case EMPTY_LIST: return fail(run->error, form->line, "() is not an expression");
    case PAIR: break;
    }
    /* Labels can nest an expression inside itself, which the reader's limit does not see. */
    if (run->depth == max_depth())
        return fail(run->error, form->line, "nested deeper than %d levels", max_depth());
    run->depth++;
    bool ok = eval_list(run, form, out);
    run->depth--;
    return ok;
}

bool evaluate(interpreter *calc, const datum *form, values *out, failure *error) {
    evaluation run = {.calc = calc, .error = error};
    *out = (values){0};
    return eval(&run, form, out);
}

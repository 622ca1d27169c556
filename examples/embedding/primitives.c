/* Every numeric primitive, from knum's table. */
#include "host.h"

static const char *condition_name(knum_condition condition) {
    switch (condition) {
    case KNUM_CONDITION_ASSERTION: return "&assertion";
    case KNUM_CONDITION_IMPLEMENTATION_RESTRICTION: return "&implementation-restriction";
    case KNUM_CONDITION_LEXICAL: return "&lexical";
    case KNUM_CONDITION_NO_INFINITIES: return "&no-infinities";
    case KNUM_CONDITION_NO_NANS: return "&no-nans";
    default: return "&error";
    }
}

object *raise_error(host *vm, const knum_procedure *procedure, knum_t error) {
    vm->condition = condition_name(knum_error_condition(error));
    knum_error_message(error, procedure, vm->message, sizeof vm->message, NULL);
    return NULL;
}

/* Any object of the host's as an argument. Nothing is copied, and nothing needs a release. */
static knum_t operand(const object *x, knum_view *view) {
    if (x && (x->type == NUMBER || x->type == CONDITION)) return x->as.handle;
    if (x && x->type == BOOLEAN) return knum_from_bool(x->as.truth);
    if (x && x->type == STRING) return knum_view_string(view, x->as.text.bytes, x->as.text.len);
    return knum_object();
}

object *from_handle(host *vm, knum_t owned) {
    const char *text;
    size_t len;
    switch (knum_kind_of(owned)) {
    case KNUM_KIND_ERROR: return box(vm, (object){.type = CONDITION, .as.handle = owned});
    case KNUM_KIND_BOOLEAN:
        return box(vm, (object){.type = BOOLEAN, .as.truth = knum_to_bool(owned)});
    case KNUM_KIND_STRING:
        knum_string_text(owned, &text, &len);
        object *string = box_string(vm, text, len);
        knum_release(owned);
        return string;
    default: return box_number(vm, owned);
    }
}

static knum_t argument(void *args, size_t index, knum_view *view) {
    return operand(((object **)args)[index], view);
}

object *apply(host *vm, const knum_procedure *procedure, object **args, size_t count) {
    knum_t results[KNUM_MAX_RESULTS];
    knum_status status = knum_apply_from(vm->ctx, procedure, argument, args, count, 0, results);
    if (status != KNUM_OK) return raise_error(vm, procedure, results[0]);
    if (knum_procedure_result_count(procedure) == 1) return from_handle(vm, results[0]);
    return cons(vm, from_handle(vm, results[0]), cons(vm, from_handle(vm, results[1]), NULL));
}

object *less_than(host *vm, const object *a, const object *b) {
    knum_view x, y;
    int answer = knum_lt(vm->ctx, operand(a, &x), operand(b, &y));
    if (answer < 0) return raise_error(vm, NULL, knum_ctx_last_error(vm->ctx));
    return box(vm, (object){.type = BOOLEAN, .as.truth = answer});
}

void bind_table(host *vm) {
    const knum_procedure *entry;
    for (size_t index = 0; (entry = knum_procedure_own_at(vm->ctx, index)); index++) {
        const char *name = knum_procedure_name(entry);
        switch (knum_procedure_result(entry)) {
        case KNUM_RESULT_CONSTANT: define(vm, name, apply(vm, entry, NULL, 0)); break;
        case KNUM_RESULT_UPDATE:
        case KNUM_RESULT_BINDING: break; /* special forms, for the evaluator */
        default: define(vm, name, box(vm, (object){.type = PRIMITIVE, .as.primitive = entry}));
        }
    }
}

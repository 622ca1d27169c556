/* Defined names, in a chained hash table. A variable owns its handles. */
#include "calc.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct variable {
    struct variable *next;
    values held;
    char name[];
};

bool same_name(const char *a, const char *b) {
    while (*a && tolower((unsigned char)*a) == tolower((unsigned char)*b)) a++, b++;
    return !*a && !*b;
}

unsigned name_bucket(const char *name, size_t len) {
    unsigned hash = 0;
    for (size_t i = 0; i < len; i++) hash = hash * 31 + (unsigned)tolower((unsigned char)name[i]);
    return hash % NAME_BUCKETS;
}

values *find_variable(interpreter *calc, const char *name, bool create) {
    bool any_case = knum_ctx_dialect(calc->ctx) == KNUM_DIALECT_T;
    struct variable **link = &calc->variables[name_bucket(name, strlen(name))];
    for (; *link; link = &(*link)->next) {
        if (any_case ? same_name((*link)->name, name) : !strcmp((*link)->name, name))
            return &(*link)->held;
    }
    if (!create || !(*link = calloc(1, sizeof **link + strlen(name) + 1))) return NULL;
    strcpy((*link)->name, name);
    return &(*link)->held;
}

void each_variable(interpreter *calc, name_visitor visit, void *data) {
    for (int bucket = 0; bucket < NAME_BUCKETS; bucket++) {
        for (struct variable *each = calc->variables[bucket]; each; each = each->next)
            visit(each->name, data);
    }
}

void free_variables(interpreter *calc) {
    for (int bucket = 0; bucket < NAME_BUCKETS; bucket++) {
        while (calc->variables[bucket]) {
            struct variable *first = calc->variables[bucket];
            calc->variables[bucket] = first->next;
            release_values(&first->held);
            free(first);
        }
    }
}

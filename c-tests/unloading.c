/* The library is loaded and unloaded again and again, under threads that use it and live on. */
#define _GNU_SOURCE
#include "check.h"
#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { THREADS = 4, LOADS = 6 };

static void *library;
static pthread_barrier_t turn;

/* C99 has no cast from an object pointer to a function pointer. */
#define LOADED(name)                                      \
    __typeof__(name) *loaded_##name;                      \
    do {                                                  \
        void *address = dlsym(library, #name);            \
        memcpy(&loaded_##name, &address, sizeof address); \
    } while (0)

/* Reaches all that has static state: the table, the NULL context's generator, the CPU's level. */
static bool compute(void) {
    LOADED(knum_from_i64);
    LOADED(knum_procedure_find);
    LOADED(knum_apply);
    LOADED(knum_random);
    LOADED(knum_lt);
    LOADED(knum_release);
    knum_t args[] = {loaded_knum_from_i64(3), loaded_knum_from_i64(60000)}, power;
    loaded_knum_apply(NULL, loaded_knum_procedure_find(NULL, "expt", 4), args, 2, &power);
    knum_t chosen = loaded_knum_random(NULL, args[0], power);
    bool right = loaded_knum_lt(NULL, chosen, power) == 1;
    loaded_knum_release(chosen);
    loaded_knum_release(power);
    return right;
}

static void *live_through_every_load(void *right) {
    for (int load = 0; load < LOADS; load++) {
        pthread_barrier_wait(&turn);
        *(long *)right += compute();
        pthread_barrier_wait(&turn);
    }
    /* The thread ends after the last unloading, when a destructor of the library's would crash. */
    pthread_barrier_wait(&turn);
    return NULL;
}

/* This program is linked to the library, so only a copy of it can be unloaded. */
static void copy_library(char path[PATH_MAX]) {
    Dl_info linked;
    CHECK(dladdr(knum_version(), &linked) && realpath("/proc/self/exe", path));
    FILE *from = fopen(linked.dli_fname, "rb"), *to = fopen(strcat(path, ".so"), "wb");
    static char block[1 << 16];
    for (size_t len; (len = fread(block, 1, sizeof block, from));) fwrite(block, 1, len, to);
    CHECK(!fclose(from) && !fclose(to));
}

void run_tests(void) {
    char path[PATH_MAX];
    pthread_t threads[THREADS];
    long right[THREADS] = {0};
    copy_library(path);
    pthread_barrier_init(&turn, NULL, THREADS + 1);
    for (int i = 0; i < THREADS; i++)
        CHECK(!pthread_create(&threads[i], NULL, live_through_every_load, &right[i]));
    for (int load = 0; load < LOADS; load++) {
        CHECK((library = dlopen(path, RTLD_NOW)));
        pthread_barrier_wait(&turn);
        pthread_barrier_wait(&turn);
        CHECK(!dlclose(library));
        /* A thread-local destructor would keep it loaded. */
        CHECK(!dlopen(path, RTLD_NOW | RTLD_NOLOAD));
    }
    pthread_barrier_wait(&turn);
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        CHECK_INT(right[i], LOADS);
    }
    pthread_barrier_destroy(&turn);
    unlink(path);
}

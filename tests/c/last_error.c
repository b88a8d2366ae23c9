/* Many threads fail at once. Each reads its own message, and a new thread starts with none. */
#define _GNU_SOURCE
#include "check.h"

#include <errno.h>
#include <pthread.h>

enum { THREADS = 40 };
static pthread_barrier_t all_have_failed;

static void *fail_and_read(void *path) {
    CHECK(strcmp(cartree_last_error(), "") == 0 && cartree_last_errno() == 0);
    cartree_tree *tree = NULL;
    cartree_status status = cartree_load(path, &tree);
    pthread_barrier_wait(&all_have_failed);
    FAILS(status, NOT_FOUND, path);
    CHECK(cartree_last_errno() == ENOENT);
    return NULL;
}

int main(void) {
    FAILS(cartree_load("", NULL), NULL_POINTER, "out");
    const char *message = cartree_last_error();
    pthread_barrier_init(&all_have_failed, NULL, THREADS);
    for (int round = 0; round < 2; round++) {
        pthread_t threads[THREADS];
        char paths[THREADS][32];
        for (int index = 0; index < THREADS; index++) {
            snprintf(paths[index], sizeof paths[index], "missing-%d-%d.ctr", round, index);
            CHECK(pthread_create(&threads[index], NULL, fail_and_read, paths[index]) == 0);
        }
        for (int index = 0; index < THREADS; index++) {
            pthread_join(threads[index], NULL);
        }
    }
    CHECK(strcmp(message, "out is NULL") == 0);
    return 0;
}

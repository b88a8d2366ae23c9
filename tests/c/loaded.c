/* `loaded LIBRARY`, under `ulimit -v`: a host that loads the library by dlopen outlives each
 * thread's first failure with no memory left, and the threads outlive the library. */
#define _GNU_SOURCE
#include <assert.h>
#include <cartree.h>
#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 24, RESERVED = 16 };
static __typeof__(cartree_build_u8) *build;
static __typeof__(cartree_write_to) *write_to;
static __typeof__(cartree_last_error) *last_error;
static __typeof__(cartree_last_errno) *last_errno;
static pthread_barrier_t barrier;
static int had_room[THREADS];

static void *open_library(const char *path) {
    void *library = dlopen(path, RTLD_NOW);
    assert(library != NULL);
    *(void **)&build = dlsym(library, "cartree_build_u8");
    *(void **)&write_to = dlsym(library, "cartree_write_to");
    *(void **)&last_error = dlsym(library, "cartree_last_error");
    *(void **)&last_errno = dlsym(library, "cartree_last_errno");
    return library;
}

/* Takes all that malloc has, as a linked list of blocks. */
static void **exhaust_memory(void) {
    void **blocks = NULL;
    for (size_t size = 1 << 20; size >= sizeof(void *); size = size > 1024 ? size / 2 : size - 8) {
        for (void **block = malloc(size); block != NULL; block = malloc(size)) {
            *block = blocks;
            blocks = block;
        }
    }
    return blocks;
}

static int refuse(const void *bytes, size_t len, void *context) {
    (void)bytes, (void)len, (void)context;
    return EIO;
}

static void fail_for_memory(void) {
    cartree_tree *tree = NULL;
    cartree_status status = build((const uint8_t *)"abc", 3, NULL, &tree);
    assert(status == CARTREE_ERROR_OUT_OF_MEMORY && strstr(last_error(), "out of memory") != NULL);
}

static void *worker(void *result) {
    pthread_barrier_wait(&barrier); /* Memory is gone. */
    fail_for_memory();
    *(int *)result = strstr(last_error(), "cannot allocate") != NULL;
    pthread_barrier_wait(&barrier); /* All have failed. */
    pthread_barrier_wait(&barrier); /* The library is gone. */
    return NULL;
}

int main(int argc, char **argv) {
    assert(argc == 2);
    void *library = open_library(argv[1]);
    cartree_tree *tree = NULL;
    build(NULL, 0, NULL, &tree);
    pthread_t threads[THREADS];
    pthread_attr_t small_stack;
    pthread_attr_init(&small_stack);
    pthread_attr_setstacksize(&small_stack, 1 << 18);
    pthread_barrier_init(&barrier, NULL, THREADS + 1);
    for (int index = 0; index < THREADS; index++) {
        int refusal = pthread_create(&threads[index], &small_stack, worker, &had_room[index]);
        assert(refusal == 0);
    }

    void **blocks = exhaust_memory();
    assert(strcmp(last_error(), "") == 0 && last_errno() == 0);
    fail_for_memory();
    cartree_status status = write_to(tree, refuse, NULL);
    assert(status == CARTREE_ERROR_IO && last_errno() == EIO);
    assert(strcmp(last_error(), "Input/output error (os error 5)") == 0);
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    int with_room = 1;
    for (int index = 0; index < THREADS; index++) {
        with_room += had_room[index];
    }
    assert(with_room == RESERVED);

    while (blocks != NULL) {
        void **next = *blocks;
        free(blocks);
        blocks = next;
    }

    dlclose(library);
    pthread_barrier_wait(&barrier);
    for (int index = 0; index < THREADS; index++) {
        pthread_join(threads[index], NULL);
    }

    /* Loading again and again does not use up the process's keys. */
    for (int round = 0; round <= PTHREAD_KEYS_MAX; round++) {
        library = open_library(argv[1]);
        build(NULL, 0, NULL, NULL);
        assert(strcmp(last_error(), "out is NULL") == 0);
        dlclose(library);
    }
    return 0;
}

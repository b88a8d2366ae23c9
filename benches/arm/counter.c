/* A qemu plugin that counts the instructions of a program with one thread. Each time that the
 * program calls getppid, it prints how many there have been since the last time. */
#include <inttypes.h>
#include <stdio.h>

/* Debian ships no header for plugins, so here is the little that this one uses. */
typedef uint64_t plugin_id;
struct block;
size_t qemu_plugin_tb_n_insns(const struct block *block);
void qemu_plugin_register_vcpu_tb_trans_cb(plugin_id id, void (*call)(plugin_id, struct block *));
void qemu_plugin_register_vcpu_tb_exec_cb(struct block *block, void (*call)(unsigned, void *),
                                          int flags, void *context);
/* The system call's eight arguments follow its number, and are of no interest. */
void qemu_plugin_register_vcpu_syscall_cb(plugin_id id, void (*call)(plugin_id, unsigned, int64_t));

const int qemu_plugin_version = PLUGIN_VERSION;

enum { GETPPID_ON_ARM = 173 };
static uint64_t executed;

static void on_execution(unsigned processor, void *instructions) {
    (void)processor;
    executed += (uintptr_t)instructions;
}

/* qemu translates straight stretches of code, and runs each whole. */
static void on_translation(plugin_id id, struct block *block) {
    (void)id;
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the context is a number, and is never followed. */
    void *instructions = (void *)qemu_plugin_tb_n_insns(block);
    qemu_plugin_register_vcpu_tb_exec_cb(block, on_execution, 0, instructions);
}

static void on_system_call(plugin_id id, unsigned processor, int64_t number) {
    (void)id, (void)processor;
    if (number == GETPPID_ON_ARM) {
        fprintf(stderr, "%" PRIu64 "\n", executed);
        executed = 0;
    }
}

int qemu_plugin_install(plugin_id id, const void *about_qemu, int argc, char **argv) {
    (void)about_qemu, (void)argc, (void)argv;
    qemu_plugin_register_vcpu_tb_trans_cb(id, on_translation);
    qemu_plugin_register_vcpu_syscall_cb(id, on_system_call);
    return 0;
}

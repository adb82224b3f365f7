/* Runs single instructions. Each request names one, and the word of the state that is an address.
   The reply is the state afterwards, in which memory comes first. */
#include <stdint.h>
#include <stdio.h>

extern void (*const instructions[])(void);
extern void run(uint64_t *state, void (*instruction)(void));

static _Alignas(64) uint64_t state[WORDS];

int main(void) {
    uint64_t start = (uintptr_t)state, request[2];
    fwrite(&start, sizeof start, 1, stdout);
    while (fread(request, sizeof request, 1, stdin) && fread(state, sizeof state, 1, stdin)) {
        if (request[1] < WORDS) state[request[1]] += start;
        run(state, instructions[request[0]]);
        fwrite(state, sizeof state, 1, stdout);
    }
    return ferror(stdin) || ferror(stdout);
}

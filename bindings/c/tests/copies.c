// Two plugins, each with its own copy of MPFR. Each must see its own range of exponents and its own flags.

#include <dlfcn.h>
#include <stdio.h>

typedef void show_exp(long x, long emax);

int main(void) {
    // The second copy becomes global after the first plugin is bound, and before that calls anything.
    void *own = dlopen("./plugin-own.so", RTLD_NOW), *system = dlopen("./plugin-system.so", RTLD_LAZY | RTLD_GLOBAL);
    if (!own || !system) return puts(dlerror()), 1;
    show_exp *plugins[] = {dlsym(own, "show_exp"), dlsym(system, "show_exp")};
    for (long x = 0; x < 16; x++)
        for (int index = 0; index < 2; index++) plugins[index](x, index == x % 2 ? 8 : 100);
    dlclose(own), dlclose(system);
    return dlerror() != NULL;
}

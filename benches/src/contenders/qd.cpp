// A C interface to QD. See qd.rs.

#include <new>
#include <qd/dd_real.h>
#include <qd/qd_real.h>

namespace {

template <class T> void load(const double *parts, void *to) {
    static_assert(sizeof(T) <= 32 && alignof(T) <= 16, "a number must fit a Slot");
    new (to) T(T(parts[0]) + parts[1] + parts[2] + parts[3]);
}

template <class T> void store(const void *from, double *parts) {
    T rest = *static_cast<const T *>(from);
    for (int i = 0; i < 4; i++) {
        parts[i] = to_double(rest);
        rest -= parts[i];
    }
}

} // namespace

struct Library {
    void (*load)(const double *, void *);
    void (*store)(const void *, double *);
    void (*functions[5])(const void *, void *);
};

#define CALL(T, f) [](const void *x, void *y) { new (y) T(f(*static_cast<const T *>(x))); }
#define LIBRARY(T) \
    {load<T>, store<T>, \
     {CALL(T, exp), CALL(T, sin), CALL(T, cos), CALL(T, log), CALL(T, atan)}}

extern "C" {
extern const Library DOUBLE_DOUBLE = LIBRARY(dd_real);
extern const Library QUAD_DOUBLE = LIBRARY(qd_real);
}

// A C interface to libquadmath and QD, whose types Rust cannot pass. See c_peers.rs.

#include <new>
#include <qd/dd_real.h>
#include <qd/qd_real.h>
#include <quadmath.h>

namespace {

template <class T> void load(const double *parts, void *to) {
    static_assert(sizeof(T) <= 32 && alignof(T) <= 16, "a number must fit a Slot");
    new (to) T(T(parts[0]) + parts[1] + parts[2] + parts[3]);
}

double leading(const __float128 &x) { return static_cast<double>(x); }
template <class T> double leading(const T &x) { return to_double(x); }

template <class T> void store(const void *from, double *parts) {
    T rest = *static_cast<const T *>(from);
    for (int i = 0; i < 4; i++) {
        parts[i] = leading(rest);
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
#define LIBRARY(T, q) \
    {load<T>, store<T>, \
     {CALL(T, exp##q), CALL(T, sin##q), CALL(T, cos##q), CALL(T, log##q), CALL(T, atan##q)}}

extern "C" {
extern const Library QUADMATH = LIBRARY(__float128, q);
extern const Library DOUBLE_DOUBLE = LIBRARY(dd_real, );
extern const Library QUAD_DOUBLE = LIBRARY(qd_real, );
}

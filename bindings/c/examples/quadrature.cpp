// An ordinary Boost program, which knows nothing of elemfn. It sums a thousand integrals in binary128,
// or with -DUSE_MPFR in 50 digits.

#include <boost/math/quadrature/tanh_sinh.hpp>
#include <iomanip>
#include <iostream>

#ifdef USE_MPFR
#include <boost/multiprecision/mpfr.hpp>
using real = boost::multiprecision::static_mpfr_float_50;
#else
#include <boost/multiprecision/float128.hpp>
using real = boost::multiprecision::float128;
#endif

int main() {
    boost::math::quadrature::tanh_sinh<real> rule(15, real(1e-100));
    real sum = 0;
    for (int k = 1; k <= 1000; k++) {
        const real rate = real(k) / 100;
        const auto f = [&](real x) -> real { return exp(-rate * x) * cos(rate * x) * log(1 + x) * atan(x); };
        sum += rule.integrate(f, real(0), real(2));
    }
    std::cout << std::setprecision(30) << sum << '\n';
}

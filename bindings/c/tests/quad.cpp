// Boost's float128 against its mpfr_float at a higher precision.

#include <boost/multiprecision/float128.hpp>
#include <boost/multiprecision/mpfr.hpp>
#include <iostream>

using boost::multiprecision::float128;
using wide = boost::multiprecision::mpfr_float_100;

int main() {
    int failures = 0;
#pragma omp parallel for reduction(+ : failures)
    for (int i = 1; i <= 2000; i++) {
        const float128 x = float128(i) / 2001;
        const auto is_wrong = [&](auto function) {
            const wide error = abs(wide(function(x)) - function(wide(x)));
            int exponent;
            frexp(function(x), &exponent);
            return error > ldexp(wide(1), exponent - 114);
        };
#define COUNT(value) failures += is_wrong([](auto x) -> decltype(x) { return value; });
        COUNT(exp(x)) COUNT(log(x)) COUNT(log10(x)) COUNT(sqrt(x)) COUNT(pow(x, x))
        COUNT(sin(x)) COUNT(cos(x)) COUNT(tan(x)) COUNT(asin(x)) COUNT(acos(x)) COUNT(atan(x))
        COUNT(sinh(x)) COUNT(cosh(x)) COUNT(tanh(x))
    }
    std::cout << failures << " results are not the nearest\n";
    return failures > 0;
}

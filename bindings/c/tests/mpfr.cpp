// Prints some values of Boost's mpfr_float, which several threads compute.

#include <boost/multiprecision/mpfr.hpp>
#include <iostream>
#include <vector>

using boost::multiprecision::mpfr_float;

int main() {
    mpfr_float::default_precision(80);
    std::vector<std::string> lines(500);
#pragma omp parallel for
    for (size_t i = 0; i < lines.size(); i++) {
        const mpfr_float x = mpfr_float(i + 1) / 77;
        const mpfr_float y = exp(sin(x)) * log(x) + atan2(cosh(x), tan(x)) - pow(x, cos(x)) / tanh(x);
        lines[i] = y.str();
    }
    for (const auto &line : lines) std::cout << line << '\n';
}

! The intrinsics on real(16) and complex(16), against the same ones in constant expressions, which
! the compiler rounds correctly.
program quad
  implicit none
  integer, parameter :: n = 200
  integer :: i, failures
  real(16), parameter :: xs(n) = [(i / 201.0_16, i = 1, n)]
  complex(16), parameter :: zs(n) = cmplx(3 * xs, xs(n:1:-1) - 0.3_16, 16)
  real(16), parameter :: reals(n, 12) = reshape([exp(xs), log(xs), log10(xs), sin(xs), cos(xs), tan(xs), &
    asin(xs), acos(xs), atan(xs), sinh(xs), tanh(xs), xs**xs], [n, 12])
  complex(16), parameter :: complexes(n, 7) = reshape([exp(zs), log(zs), sqrt(zs), sin(zs), cos(zs), &
    tanh(zs), atan(zs)], [n, 7])
  real(16), volatile :: x
  complex(16), volatile :: z

  failures = 0
  !$omp parallel do private(x, z) reduction(+:failures)
  do i = 1, n
    x = xs(i)
    z = zs(i)
    failures = failures + count(abs(reals(i, :) - [exp(x), log(x), log10(x), sin(x), cos(x), tan(x), &
      asin(x), acos(x), atan(x), sinh(x), tanh(x), x**x]) > 0)
    failures = failures + count(abs(complexes(i, :) - [exp(z), log(z), sqrt(z), sin(z), cos(z), &
      tanh(z), atan(z)]) > 0)
  end do
  print *, failures, "results are not the nearest"
  if (failures > 0) stop 1
end program quad

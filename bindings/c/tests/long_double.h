// Stands in for quadmath.h where long double is binary128, so that the tests call expl for expq.

#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdio.h>

#define __float128 long double
#define __complex128 _Complex long double
#define FLT128_MAX LDBL_MAX
#define FLT128_MIN LDBL_MIN
#define FLT128_DENORM_MIN LDBL_TRUE_MIN
#define M_PI_2q M_PI_2l
#define isnanq isnan
#define quadmath_snprintf(text, size, format, x) snprintf(text, size, "%La", x)
#define mpfr_get_float128 mpfr_get_ld
#define mpfr_set_float128 mpfr_set_ld

#define expq expl
#define exp2q exp2l
#define expm1q expm1l
#define logq logl
#define log2q log2l
#define log10q log10l
#define log1pq log1pl
#define sqrtq sqrtl
#define cbrtq cbrtl
#define sinq sinl
#define cosq cosl
#define tanq tanl
#define asinq asinl
#define acosq acosl
#define atanq atanl
#define sinhq sinhl
#define coshq coshl
#define tanhq tanhl
#define asinhq asinhl
#define acoshq acoshl
#define atanhq atanhl
#define powq powl
#define atan2q atan2l
#define hypotq hypotl
#define sincosq sincosl
#define copysignq copysignl
#define scalbnq scalbnl
#define cargq cargl
#define crealq creall
#define cimagq cimagl
#define cexpq cexpl
#define clogq clogl
#define clog10q clog10l
#define csqrtq csqrtl
#define cpowq cpowl
#define csinq csinl
#define ccosq ccosl
#define ctanq ctanl
#define casinq casinl
#define cacosq cacosl
#define catanq catanl
#define csinhq csinhl
#define ccoshq ccoshl
#define ctanhq ctanhl
#define casinhq casinhl
#define cacoshq cacoshl
#define catanhq catanhl

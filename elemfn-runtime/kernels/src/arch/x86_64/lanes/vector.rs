//! What the vector words of both instruction sets share.

/// Uses instructions of the detected back end.
macro_rules! detected {
    ($body:expr) => {
        // SAFETY: code for a `Vector` runs only after a `launch` has detected the instructions.
        unsafe { $body }
    };
}

macro_rules! operator {
    ($name:ident::$method:ident($other:ident: $type:ty) = $intrinsic:ident($operand:expr)) => {
        impl core::ops::$name<$type> for Vector {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $other: $type) -> Self {
                Self(detected!($intrinsic(self.0, $operand.0)))
            }
        }
    };
}

/// Defines `Vector` with its operators, and `launch`.
macro_rules! vector {
    ($register:ty, $lanes:literal, $back_end:ident, $features:literal:
        $and:ident, $or:ident, $xor:ident, $left:ident, $right:ident, $multiply:ident) => {
        /// Only [`launch`] names this type to other code, once it has detected the instructions.
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        struct Vector($register);

        operator!(BitAnd::bitand(other: Vector) = $and(other));
        operator!(BitOr::bitor(other: Vector) = $or(other));
        operator!(BitXor::bitxor(other: Vector) = $xor(other));
        operator!(Shl::shl(count: u32) = $left(Vector::splat(count.into())));
        operator!(Shr::shr(count: u32) = $right(Vector::splat(count.into())));

        impl Vector {
            #[inline(always)]
            const fn of(words: [u64; $lanes]) -> Self {
                // SAFETY: any words of that size are a vector.
                Self(unsafe { core::mem::transmute::<[u64; $lanes], $register>(words) })
            }

            #[inline(always)]
            fn of_pairs<'a>(pair: impl Fn(usize) -> &'a [u64; 2]) -> Self {
                let mut pairs = [detected!(_mm_setzero_si128()); $lanes / 2];
                for (at, half) in pairs.iter_mut().enumerate() {
                    // SAFETY: a pair is 16 bytes.
                    *half = unsafe { _mm_loadu_si128(pair(at).as_ptr().cast()) };
                }
                // SAFETY: any words of that size are a vector.
                Self(unsafe { core::mem::transmute::<[__m128i; $lanes / 2], $register>(pairs) })
            }

            /// The product of the low halves.
            #[inline(always)]
            fn mul_32(self, factor: u64) -> Self {
                Self(detected!($multiply(self.0, Self::splat(factor).0)))
            }
        }

        /// Compiles the work for the instructions of these vectors.
        #[target_feature(enable = $features)]
        fn enabled<R>(work: impl FnOnce() -> R) -> R {
            work()
        }

        /// Runs the job if there is a kernel and the processor can, and otherwise hands it back.
        #[inline(always)]
        pub(super) fn launch<Job: crate::LaneJob>(kernel: Option<crate::raw::Printed>, job: Job) -> Option<Job> {
            let Some(kernel) = kernel.filter(|_| crate::arch::x86_64::may_use(crate::raw::$back_end)) else {
                return Some(job);
            };
            // SAFETY: the back end in use includes these features.
            unsafe {
                enabled(
                    #[inline(always)]
                    move || job.run::<Vector>(kernel.groups, #[inline(always)] move |input, output| call(&kernel, input, output)),
                );
            }
            None
        }

        #[inline(always)]
        fn call(kernel: &crate::raw::Printed, input: &[Vector], output: &mut [Vector]) {
            assert!(crate::lanes::accepts(kernel, input, output));
            // SAFETY: a vector is words. The instructions are detected, and the rest is checked above.
            unsafe { (kernel.entry)(input.align_to().1, &[], output.align_to_mut().1) }
        }
    };
}

/// The items of [`Word`] that differ only in the names of their instructions.
macro_rules! words {
    ($lanes:literal, $add:ident, $subtract:ident, $left:ident, $right:ident, $low:ident, $high:ident) => {
        type Array = [u64; $lanes];
        const LANES: usize = $lanes;
        const ZERO: Self = Self::of([0; $lanes]);
        const ZEROS: &'static [Self] = &[Self::ZERO; crate::word::ZERO_COUNT];

        #[inline(always)]
        fn splat(word: u64) -> Self {
            Self::of([word; $lanes])
        }

        #[inline(always)]
        fn gather(lane: impl Fn(usize) -> u64) -> Self {
            let mut words = [0; $lanes];
            words.iter_mut().enumerate().for_each(|(index, word)| *word = lane(index));
            Self::of(words)
        }

        #[inline(always)]
        fn gather_pair<'a>(lane: impl Fn(usize) -> &'a [u64; 2]) -> [Self; 2] {
            // Each 128 bits of a vector take the pair of an even lane, or of an odd one.
            let [even, odd] =
                [Self::of_pairs(|at| lane(2 * at)), Self::of_pairs(|at| lane(2 * at + 1))];
            detected!([Self($low(even.0, odd.0)), Self($high(even.0, odd.0))])
        }

        #[inline(always)]
        fn scatter_pair([first, second]: [Self; 2], mut lane: impl FnMut(usize, [u64; 2])) {
            let both = detected!([Self($low(first.0, second.0)), Self($high(first.0, second.0))]);
            let both = [both[0].to_array(), both[1].to_array()];
            for index in 0..$lanes {
                lane(index, both[index % 2].as_chunks().0[index / 2]);
            }
        }

        #[inline(always)]
        fn to_array(self) -> [u64; $lanes] {
            // SAFETY: a vector is that many words.
            unsafe { core::mem::transmute(self.0) }
        }

        #[inline(always)]
        fn plus(self, other: Self) -> Self {
            Self(detected!($add(self.0, other.0)))
        }

        #[inline(always)]
        fn minus(self, other: Self) -> Self {
            Self(detected!($subtract(self.0, other.0)))
        }

        #[inline(always)]
        fn spread(self, count: Self) -> (Self, Self) {
            // In two shifts, as the compiler would test for a count of 64 after a single one.
            let (half, back) = (self >> 1, count ^ Self::splat(63));
            detected!((Self($left(self.0, count.0)), Self($right(half.0, back.0))))
        }

        #[inline(always)]
        fn sub_product(self, multiplier: Self, factor: u64, borrow: Self) -> (Self, Self) {
            // As `a - b = !(!a + b)`, the borrow is the carry of a sum, and needs no comparison. Each
            // half is a product of two 32-bit numbers plus two more, so it fits a word.
            let (ones, half) = (Self::splat(!0), Self::splat(u32::MAX.into()));
            let low = multiplier.mul_32(factor).plus((self ^ ones) & half).plus(borrow);
            let high = multiplier.mul_32(factor >> 32).plus((self ^ ones) >> 32).plus(low >> 32);
            ((low & half | high << 32) ^ ones, high >> 32)
        }
    };
}

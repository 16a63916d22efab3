//! The arithmetic of `projection` on four numbers at once: three barycentric weights and a height.
//!
//! AVX2 and NEON are chosen at run time. They round exactly as [`Portable`] does, so bounds don't depend on the
//! processor.

use super::{larger, smaller};

pub trait Lanes: Copy {
    /// The sum of the columns times the factors, with 1 less the next two lanes in the first lane.
    fn project(self, columns: &[[f64; 4]; 3], factors: [f64; 3]) -> [f64; 4];

    /// Bit `k` is set if weight `k` is below the limit.
    fn below(self, lanes: [f64; 4], limit: f64) -> u32;

    /// The first and the last parameter on the segment from `p` to `q` at which no weight is below the limit.
    fn clip(self, p: [f64; 4], q: [f64; 4], limit: f64) -> [f64; 2];
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Lanes for Portable {
    #[inline(always)]
    fn project(self, [u, v, w]: &[[f64; 4]; 3], [x, y, z]: [f64; 3]) -> [f64; 4] {
        let lane = |k: usize| x * u[k] + y * v[k] + z * w[k];
        [1.0 - lane(1) - lane(2), lane(1), lane(2), lane(3)]
    }

    #[inline(always)]
    fn below(self, [w, x, y, _]: [f64; 4], limit: f64) -> u32 {
        u32::from(w < limit) | u32::from(x < limit) << 1 | u32::from(y < limit) << 2
    }

    #[inline(always)]
    fn clip(self, p: [f64; 4], q: [f64; 4], limit: f64) -> [f64; 2] {
        let (mut from, mut to) = (0.0, 1.0);
        for k in 0..3 {
            let crossing = (p[k] - limit) / (p[k] - q[k]);
            from = larger(if p[k] < limit { crossing } else { 0.0 }, from);
            to = smaller(if q[k] < limit { crossing } else { 1.0 }, to);
        }
        [from, to]
    }
}

#[cfg(target_arch = "aarch64")]
pub use arm::Neon;
#[cfg(target_arch = "x86_64")]
pub use x86::Avx2;

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn is_wanted() -> bool {
    std::env::var_os("FRECHETD_SIMD").is_none_or(|choice| choice != "off")
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;
    use std::sync::LazyLock;

    use bytemuck::cast;

    /// Proof that the processor has AVX2 and the bit instructions that came with it. That is all that the unsafe
    /// blocks here need: none of them touches memory.
    #[derive(Clone, Copy)]
    pub struct Avx2(());

    impl Avx2 {
        /// `None` also with `FRECHETD_SIMD=off`.
        #[inline]
        pub fn detect() -> Option<Self> {
            static IS_THERE: LazyLock<bool> = LazyLock::new(|| {
                super::is_wanted() && is_x86_feature_detected!("avx2") && is_x86_feature_detected!("bmi1")
            });
            IS_THERE.then_some(Self(()))
        }

        /// Compiles what is inlined into `work` for these instructions.
        #[inline(always)]
        pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
            #[target_feature(enable = "avx2,bmi1")]
            fn with_features<T>(work: impl FnOnce() -> T) -> T {
                work()
            }
            unsafe { with_features(work) }
        }
    }

    impl super::Lanes for Avx2 {
        #[inline(always)]
        fn project(self, [u, v, w]: &[[f64; 4]; 3], [x, y, z]: [f64; 3]) -> [f64; 4] {
            unsafe {
                let sum = _mm256_add_pd(
                    _mm256_mul_pd(_mm256_set1_pd(x), cast(*u)),
                    _mm256_mul_pd(_mm256_set1_pd(y), cast(*v)),
                );
                let sum = _mm256_add_pd(sum, _mm256_mul_pd(_mm256_set1_pd(z), cast(*w)));
                let rest = _mm256_sub_pd(_mm256_set1_pd(1.0), _mm256_permute_pd::<1>(sum));
                cast(_mm256_blend_pd::<1>(sum, _mm256_sub_pd(rest, _mm256_permute4x64_pd::<2>(sum))))
            }
        }

        #[inline(always)]
        fn below(self, lanes: [f64; 4], limit: f64) -> u32 {
            unsafe {
                _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(cast(lanes), _mm256_set1_pd(limit))) as u32 & 0b111
            }
        }

        #[inline(always)]
        fn clip(self, p: [f64; 4], q: [f64; 4], limit: f64) -> [f64; 2] {
            unsafe {
                // No height is below its limit.
                let (p, q, limits) = (cast(p), cast(q), cast([limit, limit, limit, f64::NEG_INFINITY]));
                let (crossings, ones) =
                    (_mm256_div_pd(_mm256_sub_pd(p, limits), _mm256_sub_pd(p, q)), _mm256_set1_pd(1.0));
                let from = _mm256_and_pd(crossings, _mm256_cmp_pd::<_CMP_LT_OQ>(p, limits));
                let to = _mm256_blendv_pd(ones, crossings, _mm256_cmp_pd::<_CMP_LT_OQ>(q, limits));
                let from = _mm_max_pd(_mm256_castpd256_pd128(from), _mm256_extractf128_pd::<1>(from));
                let to = _mm_min_pd(_mm256_castpd256_pd128(to), _mm256_extractf128_pd::<1>(to));
                let (from, to) = (_mm_max_sd(from, _mm_permute_pd::<1>(from)), _mm_min_sd(to, _mm_permute_pd::<1>(to)));
                [_mm_cvtsd_f64(from), _mm_cvtsd_f64(to)]
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod arm {
    use std::arch::aarch64::*;
    use std::sync::LazyLock;

    use bytemuck::cast;

    /// Proof that the processor has NEON. That is all that the unsafe blocks here need: none of them touches memory.
    #[derive(Clone, Copy)]
    pub struct Neon(());

    impl Neon {
        /// `None` also with `FRECHETD_SIMD=off`.
        #[inline]
        pub fn detect() -> Option<Self> {
            static IS_THERE: LazyLock<bool> =
                LazyLock::new(|| super::is_wanted() && std::arch::is_aarch64_feature_detected!("neon"));
            IS_THERE.then_some(Self(()))
        }
    }

    #[inline(always)]
    fn halves(lanes: [f64; 4]) -> [float64x2_t; 2] {
        cast(lanes)
    }

    impl super::Lanes for Neon {
        #[inline(always)]
        fn project(self, columns: &[[f64; 4]; 3], [x, y, z]: [f64; 3]) -> [f64; 4] {
            let [u, v, w] = columns.map(halves);
            // Products and sums stay apart, since a fused multiply-add would round differently.
            let half = |k: usize| unsafe {
                vaddq_f64(vaddq_f64(vmulq_n_f64(u[k], x), vmulq_n_f64(v[k], y)), vmulq_n_f64(w[k], z))
            };
            let [_, first, second, height]: [f64; 4] = cast([half(0), half(1)]);
            [1.0 - first - second, first, second, height]
        }

        #[inline(always)]
        fn below(self, lanes: [f64; 4], limit: f64) -> u32 {
            let [low, high] = halves(lanes);
            unsafe {
                let bits = |half, bits: [u64; 2]| vandq_u64(vcltq_f64(half, vdupq_n_f64(limit)), cast(bits));
                vaddvq_u64(vorrq_u64(bits(low, [1, 2]), bits(high, [4, 0]))) as u32
            }
        }

        #[inline(always)]
        fn clip(self, p: [f64; 4], q: [f64; 4], limit: f64) -> [f64; 2] {
            // No height is below its limit.
            let [p, q, limits] = [p, q, [limit, limit, limit, f64::NEG_INFINITY]].map(halves);
            unsafe {
                let half = |k: usize| {
                    let crossings = vdivq_f64(vsubq_f64(p[k], limits[k]), vsubq_f64(p[k], q[k]));
                    let where_below = |end, rest| vbslq_f64(vcltq_f64(end, limits[k]), crossings, vdupq_n_f64(rest));
                    [where_below(p[k], 0.0), where_below(q[k], 1.0)]
                };
                let (low, high) = (half(0), half(1));
                [vmaxvq_f64(vmaxq_f64(low[0], high[0])), vminvq_f64(vminq_f64(low[1], high[1]))]
            }
        }
    }
}

#[cfg(all(test, any(target_arch = "x86_64", target_arch = "aarch64")))]
mod tests {
    #[cfg(target_arch = "x86_64")]
    use super::Avx2 as Wide;
    #[cfg(target_arch = "aarch64")]
    use super::Neon as Wide;
    use super::{Lanes, Portable};

    #[test]
    fn both_ways_give_the_same_numbers() {
        let (Some(wide), mut random) = (Wide::detect(), fastrand::Rng::with_seed(1)) else { return };
        for round in 0..20_000 {
            let mut number = || if round % 2 == 0 { f64::from(random.i8(-2..3)) } else { 4.0 * random.f64() - 2.0 };
            let [u, v, w, p, q] = [(); 5].map(|()| [(); 4].map(|()| number()));
            let (factors, limit) = ([p[0], p[1], p[2]], q[3] / 2.0);
            let bits = |lanes: [f64; 4]| lanes.map(f64::to_bits);
            assert_eq!(bits(wide.project(&[u, v, w], factors)), bits(Portable.project(&[u, v, w], factors)));
            assert_eq!(wide.below(p, limit), Portable.below(p, limit));
            if Portable.below(p, limit) & Portable.below(q, limit) == 0 {
                assert_eq!(wide.clip(p, q, limit), Portable.clip(p, q, limit));
            }
        }
    }
}

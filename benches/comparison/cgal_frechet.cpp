// Times CGAL's Fréchet distance on pairs of plane curves.
//
// Input, for each pair: the tolerance, an epsilon, and each curve as its number of points and their coordinates.
// Output: the seconds to bound all distances and to decide all, then each pair's bounds and 1 if it is within epsilon.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Frechet_distance.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <iostream>
#include <vector>

using Curve = std::vector<CGAL::Exact_predicates_inexact_constructions_kernel::Point_2>;

struct Pair {
    double tolerance, epsilon;
    Curve a, b;
    std::pair<double, double> bounds;
    bool is_within;
};

std::istream& operator>>(std::istream& input, Curve& curve) {
    std::size_t count = 0;
    input >> count;
    curve.clear();
    for (double x, y; curve.size() < count && input >> x >> y;) curve.emplace_back(x, y);
    return input;
}

// The best of three runs, or of those that begin within two seconds.
template <class Work> double best_time(std::vector<Pair>& pairs, Work work) {
    double best = 1e300, total = 0;
    for (int run = 0; run < 3 && total < 2; ++run) {
        const auto started = std::chrono::steady_clock::now();
        std::for_each(pairs.begin(), pairs.end(), work);
        const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
        best = std::min(best, seconds);
        total += seconds;
    }
    return best;
}

int main() {
    std::vector<Pair> pairs;
    for (Pair pair{}; std::cin >> pair.tolerance >> pair.epsilon >> pair.a >> pair.b;) pairs.push_back(pair);
    const double computing =
        best_time(pairs, [](Pair& it) { it.bounds = CGAL::bounded_error_Frechet_distance(it.a, it.b, it.tolerance); });
    const double deciding =
        best_time(pairs, [](Pair& it) { it.is_within = !CGAL::is_Frechet_distance_larger(it.a, it.b, it.epsilon); });
    std::printf("%.9g %.9g\n", computing, deciding);
    for (const Pair& it : pairs) std::printf("%.17g %.17g %d\n", it.bounds.first, it.bounds.second, it.is_within);
}

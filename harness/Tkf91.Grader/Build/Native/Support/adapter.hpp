// Calls an entry that is declared in another way than the contract says. A type not listed here does not compile.
#pragma GCC system_header

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <type_traits>
#include <vector>
#if __cplusplus >= 201703L
#include <string_view>
#endif
#if __cplusplus >= 202002L
#include <span>
#endif

namespace grader_adapter {

template <class Type> struct Sequence;
template <class Letter> struct Sequence<Letter *> {
    static_assert(sizeof(Letter) == 1, "");
    Letter *value;
    explicit Sequence(const char *text) : value((Letter *)text) {}
};
template <> struct Sequence<std::string> {
    std::string value;
    explicit Sequence(const char *text) : value(text) {}
};
#if __cplusplus >= 201703L
template <> struct Sequence<std::string_view> {
    std::string_view value;
    explicit Sequence(const char *text) : value(text) {}
};
#endif

template <class Type> struct Frequencies;
template <> struct Frequencies<double *> {
    double value[4];
    explicit Frequencies(const double *pi) : value{pi[0], pi[1], pi[2], pi[3]} {}
};
template <> struct Frequencies<const double *> : Frequencies<double *> {
    explicit Frequencies(const double *pi) : Frequencies<double *>(pi) {}
};
template <> struct Frequencies<std::array<double, 4>> {
    std::array<double, 4> value;
    explicit Frequencies(const double *pi) : value{{pi[0], pi[1], pi[2], pi[3]}} {}
};
template <> struct Frequencies<std::vector<double>> {
    std::vector<double> value;
    explicit Frequencies(const double *pi) : value(pi, pi + 4) {}
};
#if __cplusplus >= 202002L
template <std::size_t Size> struct Frequencies<std::span<const double, Size>> {
    std::span<const double, Size> value;
    explicit Frequencies(const double *pi) : value(pi, 4) {}
};
#endif

template <class Type> struct Row;
template <> struct Row<char *> {
    char *value;
    Row(char *buffer, std::size_t) : value(buffer) {}
};
template <> struct Row<std::string &> {
    std::string value;
    char *buffer;
    std::size_t size;
    Row(char *buffer, std::size_t size) : buffer(buffer), size(size) {}

    // A row that is too long ends up without its NUL, and is reported for that.
    ~Row() { std::memcpy(buffer, value.c_str(), std::min(value.size() + 1, size)); }
};

template <class Type> using Plain = typename std::decay<Type>::type;

template <class Result, class A, class B, class Lambda, class Mu, class Time, class Pi, class RowA, class RowB>
struct Call {
    static_assert(std::is_floating_point<Result>::value && std::is_floating_point<Plain<Lambda>>::value, "");
    static_assert(std::is_floating_point<Plain<Mu>>::value && std::is_floating_point<Plain<Time>>::value, "");

    template <class Entry>
    static double to(Entry entry, const char *a, const char *b, double lambda, double mu, double t, const double *pi,
                     char *aligned_a, char *aligned_b)
    {
        const std::size_t size = std::strlen(a) + std::strlen(b) + 1;
        Sequence<Plain<A>> first(a);
        Sequence<Plain<B>> second(b);
        Frequencies<Plain<Pi>> frequencies(pi);
        Row<RowA> upper(aligned_a, size);
        Row<RowB> lower(aligned_b, size);
        return entry(first.value, second.value, lambda, mu, t, frequencies.value, upper.value, lower.value);
    }
};

template <class Owner, class Method> struct OnNewObject {
    Method method;
    template <class... Values> double operator()(Values &...values) { return (Owner().*method)(values...); }
};

// The parameters are spelled out, since only then can the compiler pick one of several overloads.
#define GRADER_TYPES class R, class A, class B, class L, class M, class T, class P, class X, class Y
#define GRADER_CALL Call<R, A, B, L, M, T, P, X, Y>::to

template <GRADER_TYPES, class... Values> double call(R (*entry)(A, B, L, M, T, P, X, Y), Values... values)
{
    return GRADER_CALL(entry, values...);
}

template <GRADER_TYPES, class Owner, class... Values>
double call(R (Owner::*entry)(A, B, L, M, T, P, X, Y), Values... values)
{
    return GRADER_CALL(OnNewObject<Owner, decltype(entry)>{entry}, values...);
}

template <GRADER_TYPES, class Owner, class... Values>
double call(R (Owner::*entry)(A, B, L, M, T, P, X, Y) const, Values... values)
{
    return GRADER_CALL(OnNewObject<Owner, decltype(entry)>{entry}, values...);
}

}
